package offcut.solver.mitre;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import offcut.cutting.Angles;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Mitres;
import offcut.cutting.Piece;
import offcut.cutting.Symmetry;

/**
 * A job's angles, numbered. A <i>shape</i> is a pair of ends whatever the length, and a <i>lie</i> is one way in which it
 * may be turned. A bar's fill is the sum of its pieces' lengths, their {@link #allowance allowances}, and a
 * <i>mismatch</i> at each joint and at both ends of the bar. No mismatch is negative, so the first two give a bound.
 */
public final class Shapes {
    /** The end that stands for the front of the bar, or for its remainder. */
    public static final int BAR_END = 0;

    /** For pieces whose spans are exact: one shape, and no mismatch anywhere. */
    public static final Shapes SQUARE = new Shapes(Job.of(List.of(), List.of(new Piece(Length.millimetres(1), 1))));

    /** A shape as it lies, with the numbers of its two ends. */
    public record Lie(int shape, int start, int end, Angles angles) {}

    private record End(double angle, double secondAngle) {}

    private final Symmetry symmetry;
    private final long kerf;
    private final Map<Angles, Integer> shapeNumbers = new HashMap<>();
    private final Map<End, Integer> endNumbers = new LinkedHashMap<>();
    private final List<Lie[]> liesOfShape = new ArrayList<>();

    // For each end: its cut, its setback with the sign of its angle (0 if it cannot nest), and its part of an
    // allowance.
    private final long[] cut;
    private final long[] setback;
    private final long[] allowance;

    public Shapes(Job job) {
        symmetry = job.saw().section().symmetry();
        kerf = job.saw().kerf().ticks();
        job.pieces().forEach(piece -> add(symmetry.canonical(piece.angles())));
        Mitres mitres = new Mitres(job.saw(), job.unit());
        cut = new long[endNumbers.size() + 1];
        setback = new long[cut.length];
        allowance = new long[cut.length];
        endNumbers.forEach((end, number) -> {
            cut[number] = mitres.cutWidth(end.angle(), end.secondAngle()).ticks();
            setback[number] = end.secondAngle() == 0
                    ? (long) Math.signum(end.angle())
                            * mitres.setback(end.angle()).ticks()
                    : 0;
        });
        // The largest setback of each sign. A turn that flips a sign brings both signs in, so it keeps the allowance.
        long most = Arrays.stream(setback).max().orElseThrow();
        long least = Arrays.stream(setback).min().orElseThrow();
        for (int end = 1; end < cut.length; end++) {
            long overlap = Math.min(Math.abs(setback[end]), setback[end] > 0 ? -least : most);
            allowance[end] = Math.floorDiv(Math.min(kerf, cut[end] - overlap), 2);
        }
    }

    private void add(Angles shape) {
        if (shapeNumbers.putIfAbsent(shape, liesOfShape.size()) == null) {
            List<Angles> turns = symmetry.turns(shape);
            Lie[] turned = new Lie[turns.size()];
            for (int i = 0; i < turned.length; i++) {
                Angles angles = turns.get(i);
                int start = number(new End(angles.start(), angles.secondStart()));
                int end = number(new End(angles.end(), angles.secondEnd()));
                turned[i] = new Lie(liesOfShape.size(), start, end, angles);
            }
            liesOfShape.add(turned);
        }
    }

    private int number(End end) {
        return endNumbers.computeIfAbsent(end, unused -> endNumbers.size() + 1);
    }

    /** The shape of one of the job's pieces. */
    public int of(Angles angles) {
        return Objects.requireNonNull(shapeNumbers.get(symmetry.canonical(angles)));
    }

    public Lie[] lies(int shape) {
        return liesOfShape.get(shape);
    }

    /** The number of different ends, {@link #BAR_END} included. */
    public int ends() {
        return cut.length;
    }

    /** The least that a piece takes of a bar beyond its length: a kerf if it is square, and less if it can nest. */
    public long allowance(int shape) {
        return allowance[lies(shape)[0].start()] + allowance[lies(shape)[0].end()];
    }

    /** What the joint of an end and the next start takes beyond their allowances. */
    public long mismatch(int end, int start) {
        if (end == BAR_END) {
            return kerf / 2 - allowance[start];
        }
        if (start == BAR_END) {
            return kerf - kerf / 2 - allowance[end];
        }
        boolean opposite = (setback[end] ^ setback[start]) < 0;
        long overlap = opposite ? Math.min(Math.abs(setback[end]), Math.abs(setback[start])) : 0;
        return Math.max(cut[end], cut[start]) - overlap - allowance[end] - allowance[start];
    }

    /** How much more than a kerf the cut behind this end takes. Behind the last piece it shortens only the remainder. */
    public long widening(int end) {
        return cut[end] - kerf;
    }

    public long largestWidening() {
        return Arrays.stream(cut).max().orElseThrow() - kerf;
    }

    /** Every mismatch and widening is a sum of whole multiples of these. */
    public long[] terms() {
        return Stream.of(cut, setback, allowance, new long[] {kerf, kerf / 2})
                .flatMapToLong(Arrays::stream)
                .toArray();
    }
}
