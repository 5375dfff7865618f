package offcut.ops;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import offcut.cutting.BadInputException;
import offcut.files.InputFile;
import offcut.reports.saw.SawFolder;
import offcut.reports.saw.SawTemplate;
import offcut.reports.sheet.BookedSheets;
import offcut.settings.Setting;
import offcut.settings.Settings;
import offcut.shop.order.PlanId;
import offcut.shop.order.PlanState;
import offcut.shop.store.Table;
import offcut.streams.Service;
import offcut.text.Plain;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gives a saw's folder a file for each plan that is to be cut, and takes it away once the plan is cut or withdrawn. */
public final class SawFolderSync implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(SawFolderSync.class);
    private static final int PAUSE_MILLIS = 250;

    private final Service service;
    private final SawFolder folder;
    private final SentFiles sent;
    private final Set<PlanId> changed = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "saw-folder"));
    private boolean caughtUp;
    private boolean failing;

    private SawFolderSync(Service service, SawFolder folder) {
        this.service = service;
        this.folder = folder;
        this.sent = new SentFiles(folder.folder());
    }

    /** The folder that the settings name, checked. An instance that only runs TOP knows no plans. */
    public static Optional<SawFolder> folder(Settings settings) {
        return settings.optional(Setting.SAW_FOLDER)
                .filter(any -> !settings.text(Setting.ROLE).equals("top"))
                .map(named -> {
                    String template = settings.optional(Setting.SAW_TEMPLATE)
                            .orElseThrow(() -> new BadInputException(
                                    "saw.folder is set without saw.template; name the template's file"));
                    if (!Files.isDirectory(Path.of(named))) {
                        throw new BadInputException(
                                "saw.folder is " + Plain.quote(named) + ", which is no folder; make or mount it");
                    }
                    return new SawFolder(
                            Path.of(named),
                            SawTemplate.parse(
                                    template, InputFile.read(Path.of(template)).bytes()));
                });
    }

    /** The service must be ready, or plans that it has not loaded yet would pass for gone. */
    @SuppressWarnings("FutureReturnValueIgnored") // The task handles its own failures.
    public static SawFolderSync start(Service service, SawFolder folder) {
        SawFolderSync sync = new SawFolderSync(service, folder);
        service.onChange(change -> {
            if (change.table().equals(Table.PLANS)) {
                // A letter for the number of digits comes first, to keep the ids in order.
                sync.changed.add(
                        new PlanId(change.owner(), Long.parseLong(change.id().substring(1))));
            }
        });
        sync.thread.scheduleWithFixedDelay(sync::round, 0, PAUSE_MILLIS, TimeUnit.MILLISECONDS);
        return sync;
    }

    /** Lets a file that is being written get its name and its record. */
    @Override
    public void close() {
        thread.shutdown();
        try {
            thread.awaitTermination(10, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** A plan that fails, as when the share is away, stays for the next round and does not hold up the others. */
    private void round() {
        service.stalls().beat();
        boolean failed = !caughtUp && !attempt(this::catchUp);
        // By number, so that a withdrawn plan has gone when the next comes, and a plan follows those that make its
        // leftovers.
        for (PlanId id : changed.stream()
                .sorted(Comparator.comparingLong(PlanId::number))
                .toList()) {
            service.stalls().beat();
            changed.remove(id);
            if (!thread.isShutdown() && !attempt(() -> follow(id))) {
                changed.add(id);
                failed = true;
            }
        }
        if (failing && !failed) {
            LOG.info("The saw's folder is up to date again");
        }
        failing = failed;
    }

    private interface FolderWork {
        void run() throws IOException;
    }

    private boolean attempt(FolderWork work) {
        try {
            work.run();
            return true;
        } catch (IOException | RuntimeException fault) {
            if (!failing && !service.isStopping()) {
                LOG.warn(
                        "The saw's folder {} is not up to date, and is tried again: {}",
                        folder.folder(),
                        fault.toString());
            }
            failing = true;
            return false;
        }
    }

    /** What has happened while this process was not running. */
    private void catchUp() throws IOException {
        changed.addAll(sent.plans());
        for (String material : service.read(tables -> tables.owners(Table.COUNTERS))) {
            service.read(tables -> tables.openPlans(material)).forEach(plan -> changed.add(plan.id()));
        }
        caughtUp = true;
    }

    /** A saw may move a file once it has read it, so the record of what was sent decides, and not what is there. */
    private void follow(PlanId id) throws IOException {
        Optional<PlanState> open = service.read(
                        tables -> Optional.ofNullable(tables.get(Table.PLANS, id.material(), Table.id(id.number()))))
                .filter(PlanState::isOpen);
        Optional<SentFiles.SentFile> earlier = sent.find(id);
        if (open.isEmpty() && earlier.isPresent()) {
            folder.remove(earlier.get().file());
            sent.forget(id);
        } else if (open.isPresent()
                && open.get().status() == PlanState.Status.PLANNED
                && earlier.filter(file -> file.holds(open.get())).isEmpty()) {
            send(open.get(), earlier);
        }
    }

    private void send(PlanState plan, Optional<SentFiles.SentFile> earlier) throws IOException {
        Path file = null;
        try {
            file = folder.put(BookedSheets.of(plan));
            sent.remember(plan, file);
        } catch (BadInputException fault) {
            LOG.error(
                    "Plan {} gets no file for the saw: {}",
                    Plain.quote(plan.plan().id().toString()),
                    fault.getMessage());
        }
        if (earlier.isPresent() && !earlier.get().file().equals(file)) {
            folder.remove(earlier.get().file());
        }
    }
}
