package bspline.io.table;

import bspline.api.SplineException;
import bspline.api.TimeAxis;
import bspline.api.internal.Workers;
import bspline.io.row.TextBlocks;
import bspline.io.row.TextBlocks.Block;
import com.fasterxml.jackson.core.io.NumberInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The short cut for the bulk of a large file: blocks in which every line is a full row of plain decimals, parsed on
 * several threads. It judges nothing. A block with anything else in it is left to the general reader.
 */
final class PlainBlocks {
    private static final int AT_ONCE = 16;

    private final Workers workers;
    private final int width;
    private final int[] wanted;
    private final int time;
    private final TimeAxis.Unit unit;
    private final int shift;

    /** Reads the wanted ones of {@code width} columns, and the time from its column unless that is -1. */
    PlainBlocks(Workers workers, int width, int[] wanted, int time, TimeAxis.Unit unit, int shift) {
        this.workers = workers;
        this.width = width;
        this.wanted = wanted;
        this.time = time;
        this.unit = unit;
        this.shift = shift;
    }

    /** Passes the next few blocks for as long as they are plain, and returns their rows. */
    List<Chunk> read(TextBlocks blocks) throws IOException {
        List<Block> ahead = blocks.peek(AT_ONCE);
        @Nullable Chunk[] parsed = new Chunk[ahead.size()];
        workers.run(parsed.length, k -> parsed[k] = new Parser(ahead.get(k), blocks.delimiter()).parse());
        List<Chunk> plain = new ArrayList<>();
        for (Chunk chunk : parsed) {
            if (chunk == null) {
                break;
            }
            chunk.numberFrom(blocks.line());
            blocks.skip(chunk.size());
            plain.add(chunk);
        }
        return plain;
    }

    private final class Parser {
        private final char[] chars;
        private final int length;
        private final char delimiter;
        private final int[] starts = new int[width];
        private final int[] ends = new int[width];
        private final double[] numbers = new double[wanted.length];

        Parser(Block block, char delimiter) {
            this.chars = block.chars();
            this.length = block.length();
            this.delimiter = delimiter;
        }

        @Nullable
        Chunk parse() {
            // With a line end last, no scan can run off the block.
            if (chars[length - 1] != '\n' || split(0) < 0) {
                return null;
            }
            Chunk chunk = new Chunk(wanted.length, lines());
            try {
                for (int at = 0; at < length; ) {
                    at = split(at);
                    if (at < 0 || !addRow(chunk)) {
                        return null;
                    }
                }
            } catch (NumberFormatException | SplineException notPlainAfterAll) {
                return null;
            }
            return chunk;
        }

        private int lines() {
            int lines = 0;
            for (int i = 0; i < length; i++) {
                lines += chars[i] == '\n' ? 1 : 0;
            }
            return lines;
        }

        /** Finds a line's cells, and returns where the next line starts, or -1. */
        private int split(int from) {
            int at = pastBlanks(from);
            for (int c = 0; c < width; c++) {
                starts[c] = at;
                while (isNumeral(chars[at])) {
                    at++;
                }
                ends[c] = at;
                at = pastBlanks(at);
                if (ends[c] == starts[c] || (c < width - 1 && delimiter != ' ' && chars[at++] != delimiter)) {
                    return -1;
                }
                at = c < width - 1 ? pastBlanks(at) : at;
            }
            at += chars[at] == '\r' ? 1 : 0;
            return chars[at] == '\n' ? at + 1 : -1;
        }

        private int pastBlanks(int from) {
            int at = from;
            while (chars[at] == ' ') {
                at++;
            }
            return at;
        }

        private boolean addRow(Chunk chunk) {
            for (int k = 0; k < wanted.length; k++) {
                numbers[k] =
                        NumberInput.parseDouble(chars, starts[wanted[k]], ends[wanted[k]] - starts[wanted[k]], true);
                if (Double.isInfinite(numbers[k])) {
                    return false;
                }
            }
            if (time >= 0 && !chunk.times().addSimple(chars, starts[time], ends[time], shift)) {
                chunk.times().add(unit.toSeconds(new String(chars, starts[time], ends[time] - starts[time])));
            }
            chunk.add(0, numbers);
            return true;
        }
    }

    private static boolean isNumeral(char c) {
        return (c >= '-' && c <= '9' && c != '/') || c == 'e' || c == 'E' || c == '+';
    }
}
