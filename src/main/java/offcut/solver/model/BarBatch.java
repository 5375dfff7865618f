package offcut.solver.model;

/** A pattern in the solver's terms: {@code count} bars of the kind numbered {@code bar}, each with the same load. */
public record BarBatch(int bar, Load load, int count) {
    public BarBatch times(int newCount) {
        return new BarBatch(bar, load, newCount);
    }
}
