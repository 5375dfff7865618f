package offcut.solver.mitre;

import static offcut.cutting.Length.millimetres;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import offcut.cutting.Angles;
import offcut.cutting.Job;
import offcut.cutting.Piece;
import offcut.cutting.Saw;
import offcut.cutting.Section;
import offcut.cutting.Symmetry;
import offcut.cutting.Unit;
import org.junit.jupiter.api.Test;

class ArrangerTest {
    @Test
    void theBestOrderOfManyPiecesTakesEachStateOnce() {
        Piece piece = new Piece(millimetres(500), 31);
        Saw saw = Saw.IDEAL.withSection(new Section(millimetres(50), Symmetry.FULL));
        Job job = Job.of(
                        List.of(), List.of(piece.withAngles(new Angles(45, 30)), piece.withAngles(new Angles(30, -45))))
                .withSaw(saw);
        Arranger arranger = new Arranger(new Shapes(job));

        Arrangement arrangement = arranger.arrange(new int[] {0, 1}, new int[] {31, 31});

        assertThat(arrangement.best()).isTrue();
        // Every joint nests, so only the two 30° ends of the bar are lost, each by half its setback.
        assertThat(arrangement.mismatch()).isEqualTo(Unit.MM.length(28.8).ticks());
        assertThat(arranger.takeWork()).isLessThan(1_000_000);
    }
}
