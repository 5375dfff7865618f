package offcut.files.trade;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import offcut.files.CutListOptions;
import offcut.files.Encodings;
import offcut.files.InputFile;
import offcut.files.table.CodePages;
import offcut.files.table.Findings;

/** The formats that have a standard, each known by how a file of it starts. */
public enum TradeFormat {
    DSTV("DSTV", "(?:\\s*+\\*\\*.*+){0,100}+\\s*+ST[ \t]*+(?:\\*\\*.*+)?[\r\n]", "nc1?"),
    KISS("KISS", "\\s*+(?i:KISS)[ \t]*+(?:, *+\\d|[\r\n])", "kss"),
    BVBS("BVBS", "\\s*+BF(?:2D|3D|WE|MA|GT|AU)@", "abs"),
    BTLX("BTLx", "(?s)\\s*+(?=<).*?<(?:\\w++:)?BTLx[\\s>]", "btlx");

    private final String title;
    private final Pattern start;
    private final Pattern fileName;

    TradeFormat(String title, String start, String extension) {
        this.title = title;
        this.start = Pattern.compile(start);
        this.fileName = Pattern.compile("(?is).*\\.(?:" + extension + ")");
    }

    /** The format of a file that starts with these bytes. */
    public static Optional<TradeFormat> of(byte[] bytes) {
        String start = Encodings.start(bytes);
        return Stream.of(values())
                .filter(format -> format.start.matcher(start).lookingAt())
                .findFirst();
    }

    /** The format that a file's name promises, so that a damaged one is not passed over as something else. */
    public static Optional<TradeFormat> promisedBy(String name) {
        return Stream.of(values())
                .filter(format -> format.fileName.matcher(name).matches())
                .findFirst();
    }

    public String title() {
        return title;
    }

    /** The parts that are cut from bars. The findings take the faults, and the names of all other parts. */
    public List<TradePart> read(InputFile file, CutListOptions options, Findings findings) {
        TradeParts parts = new TradeParts(file, options.unit(), findings);
        switch (this) {
            case DSTV -> DstvReader.read(parts.lines(CodePages.decode(file, options, findings)), parts);
            case KISS -> KissReader.read(parts.lines(CodePages.decode(file, options, findings)), parts);
            case BVBS -> BvbsReader.read(parts.lines(CodePages.decode(file, options, findings)), parts);
            case BTLX -> BtlxReader.read(file, parts);
        }
        return parts.all();
    }
}
