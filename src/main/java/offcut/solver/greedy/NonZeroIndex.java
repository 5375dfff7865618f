package offcut.solver.greedy;

/** Finds the next entry of an array that is still above zero, in nearly constant time. Entries may only fall. */
final class NonZeroIndex {
    private final int[] amounts;
    private final int[] skipTo;

    NonZeroIndex(int[] amounts) {
        this.amounts = amounts;
        skipTo = new int[amounts.length];
        for (int i = 0; i < skipTo.length; i++) {
            skipTo[i] = i + 1;
        }
    }

    /** The first index at or after {@code start} with something left, or the array's length. */
    int from(int start) {
        int found = start;
        while (found < amounts.length && amounts[found] == 0) {
            found = skipTo[found];
        }
        int passed = start;
        while (passed < found) {
            int next = skipTo[passed];
            skipTo[passed] = found;
            passed = next;
        }
        return found;
    }
}
