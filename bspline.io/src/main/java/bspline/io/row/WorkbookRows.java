package bspline.io.row;

import bspline.api.io.FileException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jspecify.annotations.Nullable;

/** The first sheet of an xlsx workbook, with numbers as stored and dates in ISO form. */
final class WorkbookRows implements RowSource {
    /** What a number format has besides its date and time codes: quoted text, escapes, colours and locales. */
    private static final Pattern DECORATION = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^\\]]*]|General");

    private static final Pattern DATE_CODE = Pattern.compile("[dyhs]", Pattern.CASE_INSENSITIVE);

    private final String name;
    private final Row row;
    private final Iterator<org.dhatim.fastexcel.reader.Row> rows;

    @SuppressWarnings("StreamResourceLeak") // The workbook is held in memory.
    WorkbookRows(InputStream in, String name) {
        this.name = name;
        this.row = new Row(name);
        try {
            rows = new ReadableWorkbook(in, new ReadingOptions(true, false))
                    .getFirstSheet()
                    .openStream()
                    .iterator();
        } catch (IOException | RuntimeException e) {
            throw damaged(e);
        }
    }

    @Override
    public boolean isBlankSeparated() {
        return false;
    }

    @Override
    public @Nullable Row next() {
        try {
            while (rows.hasNext()) {
                var cells = rows.next();
                row.begin(cells.getRowNum());
                cells.forEach(cell -> row.add(cell == null || cell.getRawValue() == null ? "" : text(cell)));
                if (row.width() > 0) {
                    return row;
                }
            }
            return null;
        } catch (FileException e) {
            throw e;
        } catch (RuntimeException e) {
            throw damaged(e);
        }
    }

    private static String text(org.dhatim.fastexcel.reader.Cell cell) {
        String raw = cell.getRawValue();
        boolean number = (cell.getType() == CellType.NUMBER || cell.getType() == CellType.FORMULA)
                && cell.getValue() instanceof BigDecimal;
        if (!number) {
            return cell.getType() == CellType.BOOLEAN ? cell.getText() : raw;
        }
        int id = cell.getDataFormatId() == null ? 0 : cell.getDataFormatId();
        String format = cell.getDataFormatString() == null
                ? ""
                : DECORATION.matcher(cell.getDataFormatString()).replaceAll("");
        if ((id >= 14 && id <= 22) || DATE_CODE.matcher(format).find()) {
            return cell.asDate().toString();
        }
        // The exponent says that a point is a decimal point, whatever the text cells use.
        return raw.contains(".") && !raw.contains("E") && !raw.contains("e") ? raw + "e0" : raw;
    }

    private FileException damaged(Exception cause) {
        return new FileException(name, 0, "is not a readable xlsx workbook; unpack it, or save it again", cause);
    }
}
