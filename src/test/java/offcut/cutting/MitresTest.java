package offcut.cutting;

import static offcut.cutting.Length.millimetres;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class MitresTest {
    private static Mitres mitres(Unit unit, double kerf, double height) {
        Saw saw = new Saw(unit.length(kerf), Length.ZERO, Length.ZERO);
        return new Mitres(saw.withSection(new Section(unit.length(height), Symmetry.NONE)), unit);
    }

    @Test
    void setbacksRoundDownAndCutsUpButExactValuesStay() {
        Mitres mitres = mitres(Unit.MM, 4, 145);

        assertThat(mitres.setback(-45)).isEqualTo(millimetres(145));
        assertThat(mitres.setback(30)).isEqualTo(Unit.MM.length(83.7));
        assertThat(mitres.cutWidth(30, 0)).isEqualTo(Unit.MM.length(4.7));
        assertThat(mitres.cutWidth(60, 0)).isEqualTo(millimetres(8));
        assertThat(mitres.cutWidth(45, 45)).isEqualTo(millimetres(7));
    }

    @Test
    void inInchesTheStepIsASixtyFourth() {
        Mitres mitres = mitres(Unit.IN, 0.125, 3.5);

        assertThat(mitres.setback(30)).isEqualTo(Unit.IN.length(129 / 64.0));
        assertThat(mitres.cutWidth(45, 0)).isEqualTo(Unit.IN.length(12 / 64.0));
    }

    @Test
    void onlyOppositeEndsNestAndByTheSmallerSetback() {
        Mitres mitres = mitres(Unit.MM, 4, 145);

        assertThat(mitres.joint(new Angles(0, 45), new Angles(-30, 0)))
                .isEqualTo(Unit.MM.length(5.7).minus(Unit.MM.length(83.7)));
        assertThat(mitres.joint(new Angles(0, 45), new Angles(30, 0))).isEqualTo(Unit.MM.length(5.7));
    }

    @Test
    void aPieceWhoseCutsWouldMeetIsRefused() {
        Mitres mitres = mitres(Unit.MM, 4, 100);
        Piece piece = new Piece(millimetres(150), 1);

        mitres.requirePossible(piece.withAngles(new Angles(45, -45)));
        assertThatThrownBy(() -> mitres.requirePossible(piece.withAngles(new Angles(45, 45))))
                .hasMessageContaining("too short");
    }

    @Test
    void aTurnNeverMirrorsACompoundEnd() {
        // A mirror in either plane would flip the signs of that plane alone.
        assertThat(Symmetry.FULL.turns(new Angles(10, 20, 30, 40)))
                .containsExactlyInAnyOrder(
                        new Angles(10, 20, 30, 40),
                        new Angles(-20, -10, 40, 30),
                        new Angles(20, 10, -40, -30),
                        new Angles(-10, -20, -30, -40));
    }
}
