package offcut.cli;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import offcut.calibration.Sequence;
import offcut.cutting.BadInputException;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.cutting.Policy;
import offcut.cutting.Saw;
import offcut.cutting.Section;
import offcut.cutting.Stock;
import offcut.cutting.Symmetry;
import offcut.cutting.Unit;
import offcut.files.InputFile;
import offcut.files.cutlist.CutList;
import offcut.files.json.JobJson;
import offcut.text.Lengths;
import offcut.text.Nearest;
import offcut.text.Plain;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Makes jobs and sequences of a file. The flags give a cut list its stock and saw, and override those in JSON. */
final class JobFlags {
    @Option(
            names = "--stock",
            paramLabel = "BARS",
            order = 20,
            description =
                    "New bars, as [MATERIAL=]LENGTH[xCOUNT][@PRICE]: 6000, 7000x4, IPE100=12m@84.50. Unlimited without a count. Repeatable.")
    private List<String> stock = new ArrayList<>();

    @Option(
            names = "--leftover",
            paramLabel = "BARS",
            order = 21,
            description = "Leftovers on the rack, as [MATERIAL=]LENGTH[xCOUNT]. Repeatable.")
    private List<String> leftovers = new ArrayList<>();

    @Mixin
    private SawFlags saw = new SawFlags();

    @Option(names = "--threshold", paramLabel = "LENGTH", order = 25, description = "The shortest remainder to keep.")
    private @Nullable String threshold;

    @Option(
            names = "--waste-factor",
            paramLabel = "F",
            order = 26,
            description = "How many times more waste costs than a leftover. Default: 2 with a threshold, else 1.")
    private @Nullable Double wasteFactor;

    @Mixin
    private CutListFlags cutList = new CutListFlags();

    /** The jobs of a JSON file, or one for each material of a cut list, whose pieces may keep their orders. */
    List<Job> jobs(InputFile file, boolean showOrders) {
        if (file.isJson()) {
            List<Job> jobs = JobJson.jobs(file);
            jobs.forEach(job -> cutList.refuseFor(file, job.unit()));
            requireKnownMaterials(
                    jobs.stream().map(Job::name).toList(), jobs.get(0).unit());
            return jobs.stream().map(this::apply).toList();
        }
        CutList list = cutList.read(file);
        if (showOrders && list.rows().stream().allMatch(row -> row.order().isEmpty())) {
            throw new BadInputException(file.name()
                    + " has no order numbers, which --show-orders needs; add them, or pass --column order=HEADING");
        }
        if (!showOrders
                && list.rows().stream().map(CutList.Item::order).distinct().count() > 1) {
            cutList.warn(
                    "the list holds several orders, and they are planned together; pass --show-orders to see each piece's order");
        }
        Map<String, List<Piece>> pieces = showOrders ? list.piecesWithOrders() : list.piecesByMaterial();
        return settings(list, pieces.keySet()).stream()
                .map(setting -> setting.withPieces(pieces.getOrDefault(setting.name(), List.of())))
                .toList();
    }

    /** The sequence of a JSON file, or one for each material of a cut list whose rows have order numbers. */
    List<Sequence> sequences(InputFile file, PoolingFlags pooling, boolean datesSuffice) {
        if (file.isJson()) {
            Sequence sequence = pooling.sequence(file, datesSuffice);
            cutList.refuseFor(file, sequence.setting().unit());
            requireKnownMaterials(
                    List.of(sequence.setting().name()), sequence.setting().unit());
            return List.of(sequence.withSetting(apply(sequence.setting())));
        }
        CutList list = pooling.read(file, cutList, datesSuffice);
        for (CutList.Item row : list.rows()) {
            if (row.order().isEmpty()) {
                throw new BadInputException(file.name() + " line " + row.line()
                        + " has no order number, which a history needs; add one, or pass --column order=HEADING");
            }
        }
        Map<String, List<List<Piece>>> orders = list.ordersByMaterial();
        return settings(list, orders.keySet()).stream()
                .map(setting -> new Sequence(
                        setting,
                        orders.getOrDefault(setting.name(), List.of()),
                        pooling.schedule(list, setting.name(), cutList::warn)))
                .toList();
    }

    /** A job without pieces for each material. */
    private List<Job> settings(CutList list, Collection<String> materials) {
        Unit unit = cutList.unit();
        requireKnownMaterials(materials, unit);
        for (StockFlag flag : stockFlags(unit)) {
            if (materials.size() > 1
                    && flag.material().isEmpty()
                    && flag.stock().leftover()) {
                throw new BadInputException(flag.flag()
                        + ": the list has several materials; write MATERIAL=LENGTH with one of " + quoted(materials));
            }
            if (materials.size() > 1
                    && flag.material().isEmpty()
                    && flag.stock().counted()) {
                cutList.warn(flag.flag() + " counts for each material; write MATERIAL=LENGTHxCOUNT if it is for one");
            }
        }
        if (materials.size() > 1 && saw.oneSectionForAll()) {
            cutList.warn(
                    "--height and --symmetry hold for every material; write MATERIAL=VALUE if their sections differ");
        }
        List<Job> settings = materials.stream()
                .map(name -> apply(new Job(name, unit, sawFor(list, name), Policy.KEEP_NOTHING, List.of(), List.of())))
                .toList();
        for (Job setting : settings) {
            if (setting.stock().isEmpty()) {
                throw new BadInputException("there are no bars to cut"
                        + (stock.isEmpty() ? "" : " " + Plain.quote(setting.name()) + " from")
                        + "; pass their length, as in --stock "
                        + (unit.imperial() ? "16ft" : unit.number(Length.millimetres(6000))));
            }
        }
        return settings;
    }

    private static Saw sawFor(CutList list, String material) {
        return Saw.IDEAL.withSection(new Section(list.height(material).orElse(Length.ZERO), Symmetry.NONE));
    }

    private Job apply(Job job) {
        Unit unit = job.unit();
        List<Stock> bars = new ArrayList<>();
        for (boolean leftover : new boolean[] {false, true}) {
            bars.addAll(bars(job, leftover));
        }
        // Without such a flag the job's own order of stock lines stays, and with it the plan.
        boolean restocked = !stock.isEmpty() || !leftovers.isEmpty();
        return new Job(job.name(), unit, saw.applyTo(job), policy(job), restocked ? bars : job.stock(), job.pieces());
    }

    /** The bars of one kind: those named for the material, or else those for all materials, or else the job's own. */
    private List<Stock> bars(Job job, boolean leftover) {
        List<StockFlag> flags = stockFlags(job.unit()).stream()
                .filter(flag -> flag.stock().leftover() == leftover)
                .toList();
        return Stream.of(
                        flags.stream().filter(flag -> flag.names(job.name())).map(StockFlag::stock),
                        flags.stream().filter(flag -> flag.material().isEmpty()).map(StockFlag::stock),
                        job.stock().stream().filter(bar -> bar.leftover() == leftover))
                .map(Stream::toList)
                .filter(bars -> !bars.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private Policy policy(Job job) {
        Policy own = job.policy();
        Length from = threshold == null ? own.threshold() : length("--threshold", threshold, job.unit(), Length.ZERO);
        double usual = from != null && own.equals(Policy.KEEP_NOTHING) ? Policy.USUAL_WASTE_FACTOR : own.wasteFactor();
        return new Policy(from, wasteFactor == null ? usual : wasteFactor, own.worth());
    }

    private void requireKnownMaterials(Collection<String> materials, Unit unit) {
        Map<String, String> named = saw.materialsNamed();
        stockFlags(unit).forEach(flag -> named.put(flag.flag(), flag.material()));
        named.forEach((flag, material) -> {
            if (!material.isEmpty() && materials.stream().noneMatch(material::equalsIgnoreCase)) {
                throw new BadInputException(flag + ": the file has no such material; "
                        + Nearest.to(material, materials)
                                .map(near -> "did you mean " + Plain.quote(near) + "?")
                                .orElse("it has " + quoted(materials)));
            }
        });
    }

    private List<StockFlag> stockFlags(Unit unit) {
        return Stream.concat(
                        stock.stream().map(typed -> StockFlag.parse(typed, false, unit)),
                        leftovers.stream().map(typed -> StockFlag.parse(typed, true, unit)))
                .toList();
    }

    static Length length(String flag, @Nullable String typed, Unit unit, Length otherwise) {
        try {
            return typed == null ? otherwise : Lengths.parse(typed, unit);
        } catch (BadInputException e) {
            throw e.at(flag);
        }
    }

    private static String quoted(Collection<String> names) {
        return String.join(", ", names.stream().limit(20).map(Plain::quote).toList());
    }
}
