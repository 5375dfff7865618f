package offcut.cli.input;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import offcut.buying.BarLine;
import offcut.buying.Valuation;
import offcut.buying.ValuedJob;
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
import offcut.files.json.JsonValue;
import offcut.files.json.StockJson;
import offcut.files.stock.StockMaterial;
import offcut.text.Lengths;
import offcut.text.Nearest;
import offcut.text.Plain;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Makes jobs and sequences of a file. The flags give a cut list its stock and saw, and override those in JSON. */
public final class JobFlags {
    @Mixin
    private TableFlags tables = new TableFlags();

    @Mixin
    private StockFlags stock = new StockFlags();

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
    public List<MaterialJob> jobs(InputFile file, boolean showOrders) {
        if (file.isJson()) {
            List<ValuedJob> jobs = JobJson.valuedJobs(file);
            jobs.forEach(own ->
                    cutList.refuseFor(file, own.job().unit(), !tables.files().isEmpty()));
            prepare(
                    jobs.stream().map(own -> own.job().name()).toList(),
                    jobs.get(0).job().unit());
            return jobs.stream().map(own -> applyToJson(own)).toList();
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
        Map<String, List<CutList.Item>> rows =
                list.rows().stream().collect(Collectors.groupingBy(CutList.Item::material));
        return settings(list, pieces.keySet()).stream()
                .map(own -> own.withList(
                        pieces.getOrDefault(own.job().name(), List.of()),
                        rows.getOrDefault(own.job().name(), List.of())))
                .toList();
    }

    /** The sequence of a JSON file, or one for each material of a cut list whose rows have order numbers. */
    public List<History> sequences(InputFile file, PoolingFlags pooling, boolean datesSuffice) {
        if (file.isJson()) {
            Sequence sequence = pooling.sequence(file, datesSuffice);
            cutList.refuseFor(file, sequence.setting().unit(), !tables.files().isEmpty());
            prepare(List.of(sequence.setting().name()), sequence.setting().unit());
            JsonValue json = JsonValue.read(file);
            MaterialJob own = applyToJson(new ValuedJob(sequence.setting(), StockJson.valuation(json)));
            List<Stock> offered = StockJson.offered(json, sequence.setting().unit(), own.valuation());
            List<Stock> inTable = offered(own);
            return List.of(new History(
                    sequence.withSetting(own.job()), own.valuation(), inTable.isEmpty() ? offered : inTable));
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
                .map(own -> new History(
                        new Sequence(
                                own.job(),
                                orders.getOrDefault(own.job().name(), List.of()),
                                pooling.schedule(list, own.job().name(), cutList::warn)),
                        own.valuation(),
                        offered(own)))
                .toList();
    }

    /** A job without pieces for each material. */
    private List<MaterialJob> settings(CutList list, Collection<String> materials) {
        Unit unit = cutList.unit();
        prepare(materials, unit);
        if (materials.size() > 1) {
            stock.checkForSeveral(quoted(materials), unit, cutList::warn);
        }
        if (materials.size() > 1 && saw.oneSectionForAll()) {
            cutList.warn(
                    "--height and --symmetry hold for every material; write MATERIAL=VALUE if their sections differ");
        }
        List<MaterialJob> settings = materials.stream()
                .map(name -> apply(
                        new Job(name, unit, sawFor(list, name), Policy.KEEP_NOTHING, List.of(), List.of()),
                        new Valuation(list.weightPerMetre(name).orElse(null), "")))
                .toList();
        for (MaterialJob setting : settings) {
            if (setting.job().stock().isEmpty()) {
                throw new BadInputException("there are no bars to cut"
                        + (stock.givesNewBars() || !tables.files().isEmpty()
                                ? " " + Plain.quote(setting.job().name()) + " from"
                                : "")
                        + "; pass their length, as in --stock "
                        + (unit.imperial() ? "16ft" : unit.number(Length.millimetres(6000))));
            }
        }
        return settings;
    }

    private static Saw sawFor(CutList list, String material) {
        return Saw.IDEAL.withSection(new Section(list.height(material).orElse(Length.ZERO), Symmetry.NONE));
    }

    public TableFlags tables() {
        return tables;
    }

    /** A job of JSON has its prices by weight worked out already. */
    private MaterialJob applyToJson(ValuedJob own) {
        MaterialJob applied = apply(own.job(), own.valuation());
        Double weight = own.valuation().weightPerMetre();
        if (weight != null && !weight.equals(applied.valuation().weightPerMetre())) {
            throw new BadInputException("a flag or a table gives "
                    + Plain.quote(own.job().name()) + " another weight than its weightPerMetre; make them agree");
        }
        return applied;
    }

    /** Flags win over the table, and that over the job. */
    private MaterialJob apply(Job job, Valuation own) {
        StockMaterial table = tables.material(job.name());
        Job set = table.settings().applyTo(job);
        Valuation valuation = stock.valuation(job.name(), table.valuation().or(own));
        return stock.applyTo(set.withSaw(saw.applyTo(set)).withPolicy(policy(set)), valuation, tables);
    }

    private List<Stock> offered(MaterialJob own) {
        return StockFlags.priced(
                own.job(), () -> BarLine.bars(tables.material(own.job().name()).offered(), own.valuation()));
    }

    private Policy policy(Job job) {
        Policy own = job.policy();
        Length from = threshold == null ? own.threshold() : length("--threshold", threshold, job.unit(), Length.ZERO);
        double usual = from != null && own.equals(Policy.KEEP_NOTHING) ? Policy.USUAL_WASTE_FACTOR : own.wasteFactor();
        return new Policy(from, wasteFactor == null ? usual : wasteFactor, own.worth());
    }

    /** Checks the flags against the materials, and reads the tables. */
    private void prepare(Collection<String> materials, Unit unit) {
        Map<String, String> named = saw.materialsNamed();
        named.putAll(stock.materialsNamed(unit));
        requireKnownMaterials(named, materials);
        tables.read(List.copyOf(materials), cutList, unit);
        if (tables.replacesWhatIsOnHand() && stock.givesWhatIsOnHand(unit)) {
            cutList.warn(
                    "--leftover and a --stock with a count come on top of --rack; leave them out if it has them already");
        }
    }

    /** Refuses a flag, given as it was typed, whose material is none of these. */
    public static void requireKnownMaterials(Map<String, String> named, Collection<String> materials) {
        named.forEach((flag, material) -> {
            if (!material.isEmpty() && materials.stream().noneMatch(material::equalsIgnoreCase)) {
                throw new BadInputException(flag + ": the file has no such material; "
                        + Nearest.to(material, materials)
                                .map(near -> "did you mean " + Plain.quote(near) + "?")
                                .orElse("it has " + quoted(materials)));
            }
        });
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
