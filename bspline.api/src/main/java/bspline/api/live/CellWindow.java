package bspline.api.live;

import bspline.api.KnotVector;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The cells of live sums, and the latest time, which says which of them are fitted. Not thread-safe.
 *
 * <p>No one stamp is trusted to move that time far. A sample beyond its reach goes to a cell that is set aside, and joins
 * when the time gets there: step by step, or by a jump that several samples in a row confirm. The cells that a jump leaves
 * behind are set aside too, so that it can be undone if it proves false.
 */
public final class CellWindow {
    /** How many samples in a row it takes to make the latest time jump. */
    private static final int CONFIRMATIONS = 3;

    /** So many rising times in a row are no chance. */
    private static final int ORDERLY = 10;

    public static final int REACH_IN_SPACINGS = 2;
    private static final int REACH_IN_STEPS = 4;

    /** How much of a long step is remembered a sample later. */
    private static final double DECAY = 0.9;

    private final int degree;
    private final double spacing;
    private final double window;
    private final NavigableMap<Long, CellMoments> cells = new TreeMap<>();
    private final NavigableMap<Long, CellMoments> aside = new TreeMap<>();

    /** The different times beyond reach that came since the latest time last moved. */
    private final List<Double> ahead = new ArrayList<>();

    /** How many samples in a row were older than the window. */
    private long behind;

    /** How often the latest time has moved on since a sample came out of order. */
    private long inOrder;

    private boolean robust;
    private @Nullable CellMoments current;
    private double latest = Double.NEGATIVE_INFINITY;
    private double step;
    private double oldestEnd = Double.POSITIVE_INFINITY;
    private long count;

    public CellWindow(int degree, double spacing, double window) {
        this.degree = degree;
        this.spacing = spacing;
        this.window = window;
    }

    /** Takes a stamp that is far ahead, or far before the earliest, for a glitch unless others follow it, with or without a window. */
    public void screenStamps() {
        robust = true;
    }

    public Collection<CellMoments> cells() {
        return cells.values();
    }

    public long count() {
        return count;
    }

    /** Tells whether the cells have degree + 1 different times, and at least two. */
    public boolean determinesCurve() {
        int times = 0;
        for (Iterator<CellMoments> each = cells().iterator(); each.hasNext() && times <= degree; ) {
            times += each.next().distinct;
        }
        return times > degree && earliest() < latest;
    }

    public KnotVector knots() {
        return LiveKnots.of(degree, spacing, cells(), earliest(), latest);
    }

    private double earliest() {
        return cells.firstEntry().getValue().first;
    }

    /** Adds a sample, and tells whether it is now among those that are fitted. */
    public boolean take(double time, double weight, double[] point) {
        inOrder = time < latest ? 0 : inOrder;
        CellMoments cell = current;
        if (cell == null || time < cell.index * spacing || time >= end(cell.index)) {
            long index = (long) Math.floor(time / spacing);
            // The quotient is rounded, and the products are the knots.
            index += time < index * spacing ? -1 : time >= end(index) ? 1 : 0;
            cell = cells.get(index);
            if (cell == null) {
                return takeElsewhere(index, time, weight, point);
            }
            current = cell;
        }
        cell.add(time, weight, point);
        count++;
        behind = 0;
        if (time > latest) {
            moveTo(time);
        }
        return true;
    }

    private boolean takeElsewhere(long index, double time, double weight, double[] point) {
        // Once half a window of samples has borne the latest time out, an older one is merely late.
        if (isOld(index) && latest - earliest() >= window / 2) {
            return false;
        }
        aside.values().removeIf(this::isExpired);
        CellMoments cell =
                aside.computeIfAbsent(index, absent -> new CellMoments(absent, time, point, spacing, degree));
        cell.add(time, weight, point);
        cell.expiry = robust ? latest : latest + window;
        behind = isOld(index) ? behind + 1 : 0;
        if (behind >= Math.max(CONFIRMATIONS, count + 1)) {
            jumpTo(time);
        } else if (time > latest + reach() && count > 0) {
            confirmJump(time);
        } else if (behind == 0 && !(robust && count > 0 && time < earliest() - reach())) {
            admit(cell);
            moveTo(Math.max(latest, cell.last));
        }
        return cells.containsKey(index);
    }

    /** Returns how far past the latest time a sample is taken on trust. The first few have yet to show their pace. */
    private double reach() {
        return (robust || Double.isFinite(window)) && count >= CONFIRMATIONS
                ? Math.min(window, Math.max(REACH_IN_SPACINGS * spacing, REACH_IN_STEPS * step))
                : window;
    }

    private void confirmJump(double time) {
        if (!ahead.contains(time)) {
            ahead.add(time);
        }
        if (ahead.size() == CONFIRMATIONS) {
            ahead.sort(null);
            // The furthest has no other to confirm it, unless it keeps their pace.
            step = Math.max(step, Math.min(window, ahead.get(1) - ahead.get(0)));
            aside.keySet().removeIf(this::isOld);
            jumpTo(ahead.get(1));
        }
    }

    private void jumpTo(double time) {
        latest = time;
        aside.putAll(cells);
        cells.clear();
        aside.values().forEach(cell -> cell.expiry = time + window);
        count = 0;
        behind = 0;
        ahead.clear();
        current = null;
        oldestEnd = Double.POSITIVE_INFINITY;
        for (CellMoments cell : List.copyOf(aside.values())) {
            if (cell.first <= time && !isOld(cell.index)) {
                admit(cell);
                latest = Math.max(latest, cell.last);
            }
        }
        moveTo(latest);
    }

    private void moveTo(double time) {
        if (time > latest) {
            double decayed = DECAY * step;
            step = time - latest > decayed && Double.isFinite(latest) ? time - latest : decayed;
            latest = time;
            inOrder++;
            ahead.clear();
        }
        if (!aside.isEmpty()) {
            gather();
        }
        while (oldestEnd <= latest - window) {
            count -= cells.pollFirstEntry().getValue().count;
            oldestEnd = end(cells.firstKey());
            current = null;
        }
    }

    /** Brings in the cells that are now within reach. */
    private void gather() {
        for (Map.Entry<Long, CellMoments> next = aside.higherEntry(cells.firstKey());
                next != null && next.getValue().first <= latest + reach();
                next = aside.higherEntry(next.getKey())) {
            if (!isExpired(next.getValue())) {
                admit(next.getValue());
                latest = Math.max(latest, next.getValue().last);
            }
        }
    }

    private void admit(CellMoments cell) {
        aside.remove(cell.index);
        cells.put(cell.index, cell);
        count += cell.count;
        oldestEnd = Math.min(oldestEnd, end(cell.index));
    }

    /** Shuffled samples let no cell expire, as they may be anywhere next. */
    private boolean isExpired(CellMoments cell) {
        return cell.expiry < latest && (robust || inOrder >= ORDERLY);
    }

    private boolean isOld(long index) {
        return end(index) <= latest - window;
    }

    private double end(long index) {
        return (index + 1) * spacing;
    }
}
