package offcut.cli.terminal;

/** What the process's exit status means. */
public final class ExitCode {
    public static final int DONE = 0;
    public static final int FAILURE = 1;
    public static final int BAD_INPUT = 2;
    public static final int UNMET = 3;

    private ExitCode() {}
}
