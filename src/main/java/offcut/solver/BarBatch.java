package offcut.solver;

/** A pattern in the solver's terms: {@code count} bars of the kind numbered {@code bar}, each with the same load. */
record BarBatch(int bar, Load load, int count) {
    BarBatch times(int newCount) {
        return new BarBatch(bar, load, newCount);
    }
}
