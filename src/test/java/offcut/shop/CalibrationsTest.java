package offcut.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import offcut.cutting.Length;
import offcut.events.AlertEvent;
import offcut.events.RecalibrationEvent;
import offcut.messaging.Topic;
import offcut.shop.material.Counter;
import org.junit.jupiter.api.Test;

class CalibrationsTest extends ShopTestBase {
    private int orders;

    private void calibrate(String id, int threshold, Long basis) {
        shop.send(Topic.CALIBRATIONS, """
                {'calibrationId': '%s', 'material': 'm', 'threshold': %d, 'deadBelow': %2$d, 'basis': %d,
                 'optimalLeftovers': 2, 'band': {'low': 0, 'high': 6}}""", id, threshold, basis);
    }

    private void orders(int count, int length) {
        for (int i = 0; i < count; i++) {
            order("o" + ++orders, length);
        }
    }

    private List<String> requests() {
        return shop.on(Topic.RECALIBRATIONS).stream()
                .map(RecalibrationEvent::getReason)
                .toList();
    }

    private Length threshold() {
        return material().policy().threshold();
    }

    private long version() {
        return material().counters().get(Counter.VERSION);
    }

    @Test
    void theFirstIsRequestedAfterThirtyOrdersAndRepeatedOnceOnAmpleHistory() {
        define();
        orders(29, 6000);
        assertThat(requests()).isEmpty();
        orders(5, 6000);
        assertThat(requests()).containsExactly("FIRST");
        calibrate("c1", 700, null);
        orders(166, 6000);
        calibrate("c2", 700, null);
        orders(250, 6000);
        assertThat(requests()).containsExactly("FIRST", "HISTORY");
    }

    @Test
    void oneThatFollowsADriftIsRepeatedSooner() {
        define();
        orders(20, 6000);
        shop.send(Topic.CALIBRATIONS, """
        {'calibrationId': 'c', 'material': 'm', 'threshold': 700, 'shiftAfterOrder': 10,
         'optimalLeftovers': 0, 'band': {'low': 0, 'high': 6}}""");
        orders(49, 6000);
        assertThat(requests()).isEmpty();
        orders(1, 6000);
        assertThat(requests()).containsExactly("HISTORY");
    }

    @Test
    void aStaleResultNeverReplacesANewerOne() {
        define();
        long early = version();
        orders(1, 6000);
        calibrate("new", 700, version());
        calibrate("old", 900, early);
        assertThat(threshold()).isEqualTo(Length.millimetres(700));
    }

    @Test
    void aChangeOfSettingsOutdatesAResultAndAsksForAnother() {
        define();
        orders(1, 6000);
        calibrate("first", 700, null);
        long before = version();
        define("'kerf': 4");
        calibrate("late", 900, before);
        assertThat(threshold()).isEqualTo(Length.millimetres(700));
        assertThat(requests()).containsExactly("SETTINGS");
    }

    @Test
    void aFailureAlertsAndKeepsWhatIsInForce() {
        define();
        calibrate("first", 700, null);
        shop.send(
                Topic.COMMANDS, "{'material': 'm', 'action': 'FAIL_CALIBRATION', 'subject': 'x', 'detail': 'no luck'}");
        assertThat(lastAlert("CALIBRATION_FAILED").getMessage()).contains("no luck");
        assertThat(threshold()).isEqualTo(Length.millimetres(700));
        orders(30, 6000);
        assertThat(requests()).hasSize(1);
        calibrate("second", 800, null);
        shop.send(
                Topic.COMMANDS,
                "{'material': 'm', 'action': 'FAIL_CALIBRATION', 'subject': 'x', 'detail': 'sent twice'}");
        assertThat(lastAlert("CALIBRATION_FAILED").getResolved()).isTrue();
    }

    @Test
    void aMaterialCanHoldCalibrationsForApproval() {
        define("'approveCalibrations': true");
        calibrate("c", 700, null);
        assertThat(threshold()).isEqualTo(Length.millimetres(500));
        shop.send(Topic.COMMANDS, "{'material': 'm', 'action': 'APPROVE_CALIBRATION', 'subject': 'other'}");
        assertThat(onlyRejection()).contains("that is \"c\"");
        shop.send(Topic.COMMANDS, "{'material': 'm', 'action': 'APPROVE_CALIBRATION', 'subject': 'c'}");
        assertThat(threshold()).isEqualTo(Length.millimetres(700));
        assertThat(lastAlert("CALIBRATION_WAITING").getResolved()).isTrue();
    }

    @Test
    void aPinnedThresholdStays() {
        define("'thresholdPinned': true");
        calibrate("c", 700, null);
        assertThat(threshold()).isEqualTo(Length.millimetres(500));
    }

    @Test
    void anEpisodeHasOneAlertAndOneRequestAndDeadStockDoesNotProlongIt() {
        define();
        calibrate("first", 500, null);
        orders(28, 5000);
        assertThat(requests()).containsExactly("DRIFT");

        calibrate("second", 1500, null);
        orders(100, 5000);
        assertThat(rack()).hasSize(28);
        assertThat(requests()).containsExactly("DRIFT");
        assertThat(shop.on(Topic.ALERTS)).extracting(AlertEvent::getResolved).containsExactly(false, true);
    }

    @Test
    void aMaterialsOwnBandOverridesTheCalibrations() {
        define("'band': {'low': 0, 'high': 50}");
        calibrate("first", 500, null);
        orders(45, 5000);
        assertThat(shop.on(Topic.ALERTS)).isEmpty();
    }
}
