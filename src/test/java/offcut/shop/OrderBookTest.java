package offcut.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import offcut.calibration.Schedule;
import offcut.cutting.Job;
import offcut.cutting.Plan;
import offcut.events.PlanEvent;
import offcut.events.UnmetPieces;
import offcut.messaging.Topic;
import offcut.pooling.ReleaseJob;
import offcut.shop.material.Reading;
import offcut.shop.order.OrderStatus;
import offcut.shop.planning.Solver;
import offcut.shop.store.Table;
import offcut.shop.tuning.CalibrationInput;
import offcut.solver.Effort;
import offcut.solver.Method;
import offcut.solver.Planner;
import offcut.streams.topology.DryRun;
import offcut.testing.Events;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The clock starts on Monday 21 September 2026, at 14:13 UTC. */
class OrderBookTest extends BookTestBase {
    @Test
    void ordersWaitAndThoseOfADayAreCutAsOne() {
        pool("");
        due("a", 2, 4000);
        due("b", 2, 2000);
        due("c", 3, 1500);
        assertThat(List.of(status("a"), status("b"), status("c"))).containsOnly(OrderStatus.OPEN);
        days(1);
        assertThat(planEvents()).isEmpty();
        days(1);
        assertThat(bars(1)).containsExactly("a 4000, b 2000");
        assertThat(plan(1).getOrderIds()).containsExactly("a", "b");
        assertThat(plan(1).getReleaseId()).isEqualTo("2026-09-23");
        assertThat(plan(1).getOpenOrders()).isEqualTo(2);
        assertThat(List.of(status("a"), status("b"), status("c")))
                .containsExactly(OrderStatus.PLANNED, OrderStatus.PLANNED, OrderStatus.OPEN);
    }

    @Test
    void anOrderWithoutADateGoesWithTheNextReleaseAndIsServedLast() {
        pool("");
        order("undated", 3000);
        due("a", 1, 3000);
        days(1);
        assertThat(plan(1).getOrderIds()).containsExactly("a", "undated");
    }

    @Test
    void anOrderThatIsTooLateIsPlannedAtOnceAndAlone() {
        pool("'cutAheadDays': 5");
        due("tomorrow", 1, 2000);
        due("today", 0, 4000);
        assertThat(bars(1)).containsExactly("today 4000");
        assertThat(status("tomorrow")).isEqualTo(OrderStatus.OPEN);
    }

    @Test
    void theReleaseComesAtTheLocalTime() {
        pool("'releaseAt': '9:30', 'timeZone': 'America/Los_Angeles'");
        due("a", 0, 1000);
        pass(Duration.ofMinutes(135));
        assertThat(status("a")).isEqualTo(OrderStatus.OPEN);
        pass(Duration.ofMinutes(2));
        assertThat(status("a")).isEqualTo(OrderStatus.PLANNED);
    }

    @ParameterizedTest
    @CsvSource({"2026-10-24T12:00:00Z", "2027-03-27T12:00:00Z"})
    void aClockChangeNeitherSkipsNorRepeatsARelease(Instant eve) {
        pass(Duration.ofMillis(eve.toEpochMilli() - shop.now()));
        pool("'releaseAt': '02:30', 'timeZone': 'Europe/Berlin'");
        for (int quarter = 0; quarter < 4 * 24; quarter++) {
            order("o" + quarter, 1000);
            pass(Duration.ofMinutes(15));
        }
        assertThat(shop.on(Topic.PLANS))
                .extracting(PlanEvent::getReleaseId)
                .containsExactly(eve.plus(Duration.ofDays(1)).toString().substring(0, 10));
    }

    @Test
    void oneReleaseMakesUpForMissedDaysAndTakesTheOrdersThatWaitedOnTheirTopic() {
        pool("");
        due("a", 1, 2000);
        due("b", 3, 2000);
        due("later", 9, 2000);
        shop.restart();
        shop.pass(Duration.ofDays(4));
        due("c", -1, 2000);
        assertThat(planEvents()).containsExactly("+m-P1 a");
        assertThat(plan(1).getOrderIds()).containsExactly("a", "b", "c");
    }

    @Test
    void aClockThatRanAheadDoesNotStopTheReleases() {
        pool("");
        days(400);
        days(-400);
        due("a", 1, 1000);
        days(1);
        assertThat(status("a")).isEqualTo(OrderStatus.PLANNED);
    }

    @Test
    void amendingOrCancellingInTheBookTouchesNoPlan() {
        pool("");
        due("a", 1, 1000);
        due("b", 1, 1000);
        due("c", 1, 1000);
        amend("a", 1, 1, 1200);
        revise("b", 1);
        amend("c", 1, 2, 1000);
        assertThat(planEvents()).isEmpty();
        days(1);
        assertThat(bars(1)).containsExactly("a 1200");
        assertThat(List.of(status("b"), status("c"))).containsExactly(OrderStatus.CANCELLED, OrderStatus.OPEN);
        amend("c", 2, 0, 1000);
        assertThat(status("c")).isEqualTo(OrderStatus.PLANNED);
    }

    @Test
    void anOrderIsNotArchivedWhileItWaitsInTheBook() {
        pool("");
        due("a", 100, 1000);
        days(50);
        days(50);
        assertThat(status("a")).isEqualTo(OrderStatus.PLANNED);
    }

    @Test
    void theSameRevisionWithAnotherDateIsRejected() {
        pool("");
        due("a", 1, 1000);
        due("a", 2, 1000);
        assertThat(onlyRejection()).contains("other content");
    }

    @Test
    void aCommandReleasesThroughADateOnce() {
        pool("");
        due("a", 2, 1000);
        due("b", 3, 1000);
        due("c", 4, 1000);
        release("one", through(3));
        due("d", 3, 1000);
        release("one", through(3));
        assertThat(planEvents()).containsExactly("+m-P1 a");
        assertThat(plan(1).getOrderIds()).containsExactly("a", "b");
        release("one", through(4));
        assertThat(onlyRejection()).contains("other content");
    }

    @Test
    void aSawThatWantsWorkGetsTheNextDayOfItsOwnOrders() {
        pool("");
        shop.send(Topic.ORDERS, ORDER_FOR_MACHINE, "theirs", day(1), "south");
        shop.send(Topic.ORDERS, ORDER_FOR_MACHINE, "ours", day(4), "north");
        due("any", 4, 1000);
        due("later", 5, 1000);
        release("more", "'machine': 'north'");
        assertThat(shop.on(Topic.PLANS))
                .extracting(plan -> plan.getOrderIds() + " " + plan.getMachine())
                .containsExactly("[ours] north", "[any] null");
    }

    @Test
    void aRushIsAloneOnLeftoversThatExistAndHasItsOrderEvenIfItOvertakesIt() {
        pool("'cutAheadDays': 5, 'usePlannedLeftovers': true");
        due("a", 0, 3000);
        move("FOUND", "{'length': 2700, 'leftoverId': 'F'}");
        due("b", 1, 100);
        shop.publish(Events.of(Topic.COMMANDS, RELEASE, "now", "'orderIds': ['rush', 'nobody']"));
        due("rush", 9, 2600, 3000);
        assertThat(plan(2).getOrderIds()).containsExactly("rush");
        assertThat(open(2).fetches()).doesNotContain("L1");
        assertThat(waitsFor(2)).isEmpty();
        assertThat(open(2).isRush()).isTrue();
        assertThat(lastAlert("UNKNOWN_ORDER").getMessage()).contains("1 order", "nobody");
    }

    @ParameterizedTest
    @CsvSource({"true, false, false, true", "false, false, true, true", "true, true, true, false"})
    void whatAReleaseCountsOn(boolean reports, boolean usePlanned, boolean fetches, boolean ready) {
        pool("'usePlannedLeftovers': " + usePlanned, "'reportsCuts': " + reports);
        due("a", 1, 4000);
        due("b", 2, 2000);
        days(1);
        days(1);
        assertThat(open(2).fetches()).isEqualTo(fetches ? List.of("L1") : List.of());
        assertThat(waitsFor(2).isEmpty()).isEqualTo(ready);
    }

    @Test
    void aReleaseOfTheSameDayDoesNotCountAsCutButAFinishedOneDoes() {
        pool("");
        due("a", 1, 4000);
        due("b", 2, 1999);
        due("c", 3, 2000);
        release("1", through(1));
        release("2", through(2));
        assertThat(open(2).fetches()).isEmpty();
        report(1, "'status': 'FINISHED'");
        release("3", through(3));
        assertThat(open(3).fetches()).containsExactly("L1");
    }

    @Test
    void aPlanThatIsPutBackWaitsForTheNextRelease() {
        pool("");
        due("a", 1, 4000);
        due("b", 1, 1000);
        days(1);
        putBack(1);
        putBack(1);
        pass(Duration.ofHours(1));
        assertThat(planEvents()).containsExactly("+m-P1 a", "-m-P1 a");
        assertThat(List.of(status("a"), status("b"))).containsOnly(OrderStatus.OPEN);
        assertThat(rack()).isEmpty();
        release("again", "'through': null");
        report(2, "'status': 'STARTED'");
        putBack(2);
        assertThat(onlyRejection()).contains("m-P2", "take the start back");
    }

    @Test
    void theEarliestDueDateIsServedFirstAlsoWhenStockComes() {
        pool("", "'stock': [{'length': 6000, 'quantity': 1}]");
        due("third", 3, 6000);
        due("second", 2, 5000);
        due("first", 1, 4000);
        release("all", through(3));
        assertThat(bars(1)).containsExactly("first 4000");
        assertThat(plan(1).getUnmet()).extracting(UnmetPieces::getOrderId).containsExactlyInAnyOrder("second", "third");
        assertThat(lastAlert("SHORTAGE").getMessage()).contains("2 orders", "Buy 2 bars");
        move("RECEIPT", "{'length': 6000, 'quantity': 1}");
        assertThat(bars(2)).containsExactly("second 5000");
        assertThat(status("third")).isEqualTo(OrderStatus.HELD);
    }

    @Test
    void anOverdueOrderRaisesAnAlertUntilItIsCut() {
        pool("", "'reportsCuts': true");
        due("a", 1, 1000);
        days(1);
        assertThat(shop.on(Topic.ALERTS)).isEmpty();
        days(1);
        assertThat(lastAlert("OVERDUE").getMessage())
                .startsWith("1 order is overdue: a (due 2026-09-22, not reported finished)");
        report(1, "'status': 'FINISHED'");
        assertThat(lastAlert("OVERDUE").getResolved()).isTrue();
    }

    @Test
    void ordersThatCameBeforeTheDefinitionGoIntoTheBookAndLeaveItWhenPoolingEnds() {
        due("a", 5, 1000);
        due("b", 6, 1000);
        pool("");
        assertThat(status("a")).isEqualTo(OrderStatus.OPEN);
        define();
        assertThat(planEvents()).containsExactly("+m-P1 a", "+m-P2 b");
        release("r", through(9));
        assertThat(onlyRejection()).contains("keeps no order book");
    }

    @Test
    void aPlanFromBeforeThePoolingIsReplacedAtOnce() {
        define();
        order("a", 2000);
        order("b", 1500);
        order("c", 2400);
        pool("");
        revise("a", 1);
        assertThat(planEvents()).endsWith("-m-P1 a", "-m-P2 b", "+m-P4 b");
        assertThat(waitsFor(3)).containsExactly("m-P4");
    }

    @Test
    void aLargeReleaseIsSplitAndMayUseWhatItsEarlierPlansLeave() {
        pool("");
        IntStream.range(0, 201)
                .forEach(number -> due("o" + number, 1, number == 0 ? 4000 : number == 200 ? 2000 : 6000));
        days(1);
        assertThat(shop.on(Topic.PLANS))
                .extracting(plan -> plan.getOrderIds().size())
                .containsExactly(200, 1);
        assertThat(plan(1).getOpenOrders()).isEqualTo(1);
        assertThat(waitsFor(2)).containsExactly("m-P1");
    }

    @Test
    void anOrderThatCannotBePlannedHoldsNoOther() {
        pool("", "'height': 100");
        due("a", 1, 3000);
        shop.send(
                Topic.ORDERS,
                "{'orderId': 'bad', 'lines': [{'material': 'm', 'length': 50, 'quantity': 1, 'startAngle': 60, 'endAngle': 60}]}");
        due("b", 1, 3000);
        days(1);
        assertThat(plan(1).getOrderIds()).containsExactly("a", "b");
        assertThat(status("bad")).isEqualTo(OrderStatus.HELD);
    }

    @Test
    void ifTheirPlanFailsEachOrderIsTriedAlone() {
        shop = new DryRun(new Solver() {
            @Override
            public Plan plan(Job job, Method method, Effort effort) {
                return Planner.plan(job, method, effort);
            }

            @Override
            public Plan planRelease(ReleaseJob release, Method method, Effort effort) {
                if (release.due().stream().anyMatch(order -> order.orderId().equals("bad"))) {
                    throw new IllegalStateException("broken");
                }
                return Solver.super.planRelease(release, method, effort);
            }
        });
        pool("");
        List.of("a", "bad", "b").forEach(id -> due(id, 1, 2000));
        days(1);
        assertThat(planEvents()).containsExactly("+m-P1 a", "+m-P2 b");
        assertThat(status("bad")).isEqualTo(OrderStatus.HELD);
    }

    @Test
    void topAndTheMonitorSeeWholeReleases() {
        pool("'cutAheadDays': 0");
        for (int number = 0; number < 40; number++) {
            due("o" + number, 1 + number % 10, 700 + 90 * number);
        }
        IntStream.range(0, 8).forEach(day -> days(1));
        assertThat(shop.tables().all(Table.READINGS, "m").values())
                .extracting(Reading::order)
                .containsExactly(4L, 8L, 12L, 16L, 20L, 24L, 28L, 32L);
        assertThat(shop.on(Topic.RECALIBRATIONS)).hasSize(1);
        Schedule schedule = CalibrationInput.prepare(shop.tables(), material(), null)
                .task()
                .history()
                .schedule();
        assertThat(schedule.orders())
                .hasSize(32)
                .extracting(Schedule.Entry::received)
                .containsOnly(LocalDate.of(2026, 9, 21));
        assertThat(schedule.orders().subList(4, 8))
                .extracting(Schedule.Entry::dueDate)
                .containsOnly(LocalDate.of(2026, 9, 23));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'cutAheadDays': -1 | give 0 to 366",
                "'releaseAt': '6 am' | 00:00 to 23:59",
                "'timeZone': 'Berlin' | Europe/Berlin"
            })
    void aBadSettingNamesItsRemedy(String pooling, String remedy) {
        pool(pooling);
        assertThat(onlyRejection()).contains(remedy);
    }

    @ParameterizedTest
    @CsvSource({"21.09.2026", "2026-02-30", "2026-09-21T10:00:00Z", "0026-09-21"})
    void aBadDateIsRejected(String date) {
        shop.send(Topic.ORDERS, ORDER_FOR_MACHINE, "a", date, "north");
        assertThat(onlyRejection()).startsWith("dueDate is");
    }
}
