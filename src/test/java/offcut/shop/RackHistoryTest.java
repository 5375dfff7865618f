package offcut.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import offcut.cutting.Unit;
import offcut.messaging.Topic;
import offcut.shop.store.Table;
import org.junit.jupiter.api.Test;

class RackHistoryTest extends ShopTestBase {
    /** Oldest first, as in "FOUND L1 700 x1". */
    private List<String> history() {
        return shop.tables().all(Table.RACK_HISTORY, "m").values().stream()
                .map(change -> change.lines().stream()
                        .map(line -> "%s %s %s x%d"
                                .formatted(
                                        line.kind(),
                                        line.leftoverId(),
                                        Unit.MM.number(line.length()).toPlainString(),
                                        line.quantity()))
                        .collect(Collectors.joining(", ")))
                .toList();
    }

    @Test
    void eachKindOfMovementIsKeptWithItsIdsAndLengths() {
        move("FOUND", "{'length': 700, 'quantity': 2}");
        move("MEASURED", "{'leftoverId': 'L1', 'length': 690}");
        move("SCRAPPED", "{'leftoverId': 'L2'}");
        move("RECEIPT", "{'length': 6000, 'quantity': 5}");
        move("CORRECTION", "{'length': 6000, 'quantity': -2}");

        assertThat(history())
                .containsExactly(
                        "FOUND L1 700 x1, FOUND L2 700 x1",
                        "MEASURED L1 690 x1",
                        "SCRAPPED L2 700 x1",
                        "RECEIVED  6000 x5",
                        "CORRECTED  6000 x-2");
    }

    @Test
    void aPlanCountsWhenItIsFinishedAndOnlyOnce() {
        define();
        move("FOUND", "{'length': 3000}");
        order("a", 1000);
        report(1, "'status': 'STARTED'");
        assertThat(history()).hasSize(2);

        report(1, "'status': 'FINISHED', 'measured': [{'leftoverId': 'L2', 'length': 1990}]");
        report(1, "'status': 'FINISHED'");

        assertThat(history()).hasSize(3).last().isEqualTo("USED L1 3000 x1, MADE L2 2000 x1, MEASURED L2 1990 x1");
    }

    @Test
    void aLeftoverThatWasNotFoundMakesNothing() {
        define();
        move("FOUND", "{'length': 3000}");
        order("a", 1000);
        report(1, "'status': 'FINISHED', 'notFound': ['L1']");

        assertThat(history()).last().isEqualTo("NOT_FOUND L1 3000 x1");
    }

    @Test
    void aRepeatAndARejectionLeaveNoEntry() {
        for (int i = 0; i < 2; i++) {
            define();
            shop.send(
                    Topic.STOCK_MOVEMENTS,
                    "{'movementId': 'x', 'material': 'm', 'type': 'RECEIPT', 'items': [{'length': 5000}]}");
            move("SCRAPPED", "{'leftoverId': 'none'}");
        }

        assertThat(history()).containsExactly("DEFINED  0 x0", "RECEIVED  5000 x1");
    }

    @Test
    void itKeepsTheLatest500ChangesAnd50LinesOfEach() {
        for (int i = 1; i <= 500; i++) {
            move("RECEIPT", "{'length': 6000, 'quantity': " + i + "}");
        }
        move("FOUND", "{'length': 700, 'quantity': 80}");

        assertThat(history()).hasSize(500).first().isEqualTo("RECEIVED  6000 x2");
        assertThat(shop.tables()
                        .all(Table.RACK_HISTORY, "m")
                        .lastEntry()
                        .getValue()
                        .moreLines())
                .isEqualTo(30);
    }
}
