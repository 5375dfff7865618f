package offcut.messaging;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import offcut.cutting.BadInputException;
import offcut.events.OrderEvent;
import offcut.events.StockMovementEvent;
import offcut.messaging.avro.AvroJson;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AvroJsonTest {
    @Test
    void everyEventComesBackAsItWent() {
        Random random = new Random(1);
        for (Topic<?> topic : Topic.ALL) {
            for (int i = 0; i < 50; i++) {
                SpecificRecord event = RandomEvents.of(topic.schema(), random);
                byte[] json = AvroJson.tree(event).toString().getBytes(UTF_8);

                assertThat((SpecificRecord) AvroJson.read(json, topic.type())).isEqualTo(event);
            }
        }
    }

    @Test
    void defaultsAreFilledInAndWholeLengthsPrintWhole() {
        OrderEvent order = order("""
                \uFEFF{"orderId": "A", "unit": null, "machine": "saw 1",
                 "lines": [{"material": "oak", "length": 1250.0, "quantity": 2.0}]}""");

        assertThat(AvroJson.tree(order)).hasToString("""
                {"orderId":"A","lines":[{"material":"oak","length":1250,"quantity":2,"label":""}],\
                "revision":0,"cancelled":false,"unit":"mm","machine":"saw 1"}""");
    }

    @Test
    void aDefaultListIsNotSharedBetweenEvents() {
        assertThat(order("{\"orderId\": \"A\"}").getLines())
                .isNotSameAs(order("{\"orderId\": \"B\"}").getLines());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {}                                               | orderId is missing
            []                                               | the record is []; it must be an object
            {"orderId": 7}                                   | orderId is 7; it must be text in quotes
            {"orderID": "A"}                                 | did you mean "orderId"?
            {"orderId": "A", "colour": 1}                    | the keys are orderId, lines
            {"orderId": "A", "lines": [{"lenght": 1}]}       | lines[0] has the unknown key "lenght"; did you mean "length"?
            {"orderId": "A", "lines": [null]}                | lines[0] is null
            {"orderId": "A", "lines": {}}                    | lines is {}; it must be a list
            {"orderId": "A", "revision": 1.5}                | revision is 1.5; it must be a whole number
            {"orderId": "A", "revision": 3000000000}         | revision is 3000000000
            {"orderId": "A", "cancelled": "yes"}             | cancelled is "yes"; it must be true or false
            {"orderId": "A", "lines": [{"material": "oak", "length": 1e999}]} | lines[0].length
            {"orderId": "A\\ud800"}                           | orderId has half of a surrogate pair
            {"orderId": "A", "orderId": "B"}                 | Duplicate field
            {"orderId": "A"} {"orderId": "B"}                | 2 JSON values
            ''                                               | 0 JSON values
            {"orderId": "A"                                  | not valid JSON at line 1, column 16
            """)
    void anErrorNamesTheFieldAndTheRemedy(String json, String reason) {
        assertThatThrownBy(() -> order(json))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void anUnknownSymbolListsTheKnownOnes() {
        byte[] json = "{\"movementId\": \"1\", \"material\": \"oak\", \"type\": \"LOST\"}".getBytes(UTF_8);

        assertThatThrownBy(() -> AvroJson.read(json, StockMovementEvent.class))
                .hasMessageStartingWith("type is \"LOST\"; it must be one of RECEIPT, ");
    }

    @Test
    void aSyntaxErrorSpeaksOfTheFileAndNotOfTheParser() {
        assertThatThrownBy(() -> order("{\"revision\": NaN}")).hasMessageEndingWith("Non-standard token 'NaN'");
        assertThatThrownBy(() -> AvroJson.parse("{\"orderId\": \"Länge\"}".getBytes(ISO_8859_1)))
                .hasMessageEndingWith("save it as UTF-8");
    }

    @Test
    void deepNestingIsRefused() {
        assertThatThrownBy(() -> order("[".repeat(100_000)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("nested more than 64 deep");
    }

    private static OrderEvent order(String json) {
        return AvroJson.read(json.getBytes(UTF_8), OrderEvent.class);
    }
}
