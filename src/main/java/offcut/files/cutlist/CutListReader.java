package offcut.files.cutlist;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import offcut.cutting.Limits;
import offcut.files.CutListOptions;
import offcut.files.Field;
import offcut.files.InputFile;
import offcut.files.cutlist.CutList.Item;
import offcut.files.cutlist.CutList.SectionFacts;
import offcut.files.cutlist.MemberFiles.MemberFile;
import offcut.files.table.Findings;
import offcut.files.table.TableLimits;
import offcut.files.trade.TradeFormat;
import offcut.files.trade.TradePart;
import org.jspecify.annotations.Nullable;

/** Reads each file of an input by its format, and joins what they hold into one cut list. */
final class CutListReader {
    private final InputFile input;
    private final CutListOptions options;
    private final Findings findings;
    private final TableLimits limits;
    private final List<ListContent> contents = new ArrayList<>();
    private final List<TradePart> parts = new ArrayList<>();

    CutListReader(InputFile input, CutListOptions options) {
        this.input = input;
        this.options = options;
        this.findings = new Findings(input.name());
        this.limits = new TableLimits(input);
    }

    CutList read() {
        Optional<List<MemberFile>> members = MemberFiles.of(input, findings);
        if (members.isEmpty()) {
            add(input, findings);
        }
        for (MemberFile member : members.orElse(List.of())) {
            InputFile file = member.content().get();
            if (member.format().isPresent() && TradeFormat.of(file.bytes()).isEmpty()) {
                findings.of(file.name())
                        .fault(
                                1,
                                "this does not start as "
                                        + member.format().get().title() + " does; export it again, or take it out");
            } else {
                count(add(file, findings.of(file.name())));
            }
        }
        findings.stopOnFaults();
        if (!parts.isEmpty()) {
            contents.add(TradeLists.of(parts, options.unit(), findings));
        }
        if (members.stream()
                .flatMap(List::stream)
                .anyMatch(file -> file.format().equals(Optional.of(TradeFormat.DSTV)))) {
            TradeLists.warnOfRepeats(parts, findings);
        }
        return joined();
    }

    /** Returns the number of rows that the file gave. */
    private int add(InputFile file, Findings own) {
        Optional<TradeFormat> format = TradeFormat.of(file.bytes());
        if (format.isEmpty()) {
            ListContent content = new TableReader(file, options, own).read();
            contents.add(content);
            return content.items().size();
        }
        findings.note("Format: " + format.get().title());
        boolean square = "none".equalsIgnoreCase(options.columns().get(Field.START_ANGLE));
        if (options.columns().values().stream().anyMatch(column -> !column.equalsIgnoreCase("none"))
                || options.sheet() != null
                || options.decimal() != null
                || options.squareAngle() != null) {
            findings.warn("--column, --sheet, --decimal and --square-angle are not used for "
                    + format.get().title());
        }
        List<TradePart> read = format.get().read(file, options, own);
        for (TradePart part : read) {
            if (square && !part.piece().angles().square()) {
                findings.warn("the angles are not used: pieces are planned square, at full length");
            }
            parts.add(square ? part.square() : part);
        }
        return read.size();
    }

    /** The limits of one file hold for all together. */
    private void count(int rows) {
        for (int i = 0; i < rows; i++) {
            limits.countLine();
            limits.countPart();
        }
    }

    private CutList joined() {
        List<Item> items = contents.stream()
                .flatMap(content -> content.items().stream())
                .map(this::timesSets)
                .toList();
        if (items.isEmpty()) {
            List<String> told = findings.warnings();
            throw findings.refusal("there are no pieces to cut; add a row with a length and a quantity above 0"
                    + (told.isEmpty() ? "" : " (" + told.get(0) + ")"));
        }
        if (options.sets() > 1) {
            findings.note("Sets: " + options.sets());
        }
        Map<String, SectionFacts> sections = new LinkedHashMap<>();
        contents.forEach(content -> content.sections()
                .forEach((material, facts) -> sections.merge(material, facts, CutListReader::joined)));

        return new CutList(
                items,
                sections,
                contents.stream()
                        .flatMap(content -> content.columns().stream())
                        .distinct()
                        .toList(),
                agreed(ListContent::squareAngle),
                agreed(ListContent::dateOrder),
                findings.notes(),
                findings.warnings());
    }

    private static SectionFacts joined(SectionFacts one, SectionFacts other) {
        return new SectionFacts(
                one.height().exceeds(other.height()) ? other.height() : one.height(),
                Math.max(one.kilogramsPerMetre(), other.kilogramsPerMetre()));
    }

    /** What the files show of a convention, unless they differ. */
    private <T> @Nullable T agreed(Function<ListContent, @Nullable T> convention) {
        List<T> shown = contents.stream()
                .flatMap(content -> Stream.ofNullable(convention.apply(content)))
                .distinct()
                .toList();
        return shown.size() == 1 ? shown.get(0) : null;
    }

    private Item timesSets(Item item) {
        long quantity = (long) item.piece().quantity() * options.sets();
        if (quantity > Limits.PIECES) {
            throw findings.refusal("line " + item.line() + " times --sets is over the limit of " + Limits.PIECES
                    + " pieces; split the job");
        }
        return options.sets() == 1 ? item : item.withQuantity((int) quantity);
    }
}
