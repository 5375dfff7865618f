package offcut.files.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import offcut.calibration.Sequence;
import offcut.cutting.BadInputException;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.cutting.Policy;
import offcut.cutting.Saw;
import offcut.cutting.Stock;
import offcut.cutting.Unit;
import offcut.files.InputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JobJsonTest {
    private static final String SMALL = "{'stock': [{'length': 6000}], 'pieces': [{'length': 900, 'label': 'Flügel'}]}";

    @Test
    void everyFieldOfAJobIsRead() {
        List<Job> jobs = JobJson.jobs(file("""
                {'name': 'frames', 'unit': 'cm', 'kerf': 0.3, 'frontTrim': 1, 'endTrim': 2, 'threshold': 50,
                 'stock': [{'length': 600, 'price': 9.5}, {'length': 184, 'quantity': 1, 'leftover': true}],
                 'pieces': [{'length': 125.0001, 'quantity': 6.0, 'label': 17}], 'expected': {'any': ['thing']}}"""));

        assertThat(jobs)
                .containsExactly(new Job(
                        "frames",
                        Unit.CM,
                        new Saw(mm(3), mm(10), mm(20)),
                        Policy.keepFrom(mm(500)),
                        List.of(new Stock(mm(6000), Stock.UNLIMITED, false, 9.5), Stock.leftovers(mm(1840), 1)),
                        List.of(new Piece(Unit.MM.length(1250.001), 6, "17"))));
    }

    @Test
    void aJobWithNoThresholdKeepsNothing() {
        assertThat(JobJson.jobs(file(SMALL)).get(0).policy()).isEqualTo(Policy.KEEP_NOTHING);
    }

    @Test
    void manyJobsMayStandOnLinesOrInAList() {
        assertThat(JobJson.jobs(file(SMALL + "\r\n\r\n" + SMALL)))
                .hasSize(2)
                .isEqualTo(JobJson.jobs(file("[" + SMALL + "," + SMALL + "]")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void whatWindowsSavesAsUnicodeIsRead(String encoding) {
        InputFile saved =
                new InputFile("job", ("\uFEFF" + SMALL.replace('\'', '"')).getBytes(Charset.forName(encoding)));

        assertThat(saved.isJson()).isTrue();
        assertThat(JobJson.jobs(saved)).isEqualTo(JobJson.jobs(file(SMALL)));
    }

    @Test
    void aSequenceKeepsItsOrdersApart() {
        Sequence sequence = JobJson.sequence(file(
                "{'stock': [{'length': 6000}], 'orders': [{'pieces': [{'length': 1}]}, {'pieces': [{'length': 2}]}]}"));

        assertThat(sequence.orders()).containsExactly(List.of(new Piece(mm(1), 1)), List.of(new Piece(mm(2), 1)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            {'stock':[],'pieces':[],'treshold':1}                   | line 2: unknown key "treshold"; did you mean "threshold"?
            {'stock':[],'pieces':[{'length':1,'qty':2}]}            | line 2, pieces[0]: unknown key "qty"; did you mean "quantity"?
            {'stock':[],'pieces':[{'length':'1'}]}                  | line 2, pieces[0].length: expected a number
            {'stock':[],'pieces':[{'length':1,'quantity':1.5}]}     | pieces[0].quantity: expected a whole number
            {'stock':[],'pieces':[{'length':1,'quantity':1e999999}]}| pieces[0].quantity: expected a whole number
            {'stock':[],'pieces':[{'length':-1}]}                   | pieces[0]: length is -1 mm
            {'stock':[{'length':1e999999999}],'pieces':[]}          | stock[0].length: 1E+999999999 mm is over the limit
            {'stock':[{'length':1e99999999999}],'pieces':[]}        | line 2: a number is out of range
            {'stock':[],'pieces':[null]}                            | pieces[0]: expected an object
            {'pieces':[]}                                           | line 2: "stock" is missing
            {'stock':[],'pieces':[],'kerf':1,'kerf':2}              | the key "kerf" stands twice
            {'stock':[],'orders':[]}                                | run it with offcut simulate
            {'stock':[],'pieces':[],}                               | a comma too many
            {'stock':[                                              | the file ends too soon
            [[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[                | nested more than 32 deep
            """)
    void aFaultNamesItsLineAndField(String second, String message) {
        assertThatThrownBy(() -> JobJson.jobs(file(SMALL + "\n" + second)))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("jobs.jsonl line 2")
                .hasMessageContaining(message);
    }

    private static InputFile file(String json) {
        return new InputFile("jobs.jsonl", json.replace('\'', '"').getBytes(UTF_8));
    }

    private static Length mm(long millimetres) {
        return Length.millimetres(millimetres);
    }
}
