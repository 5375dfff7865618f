package offcut.web.routes;

import static org.assertj.core.api.Assertions.assertThat;

import offcut.shop.store.Table;
import offcut.streams.view.StateChange;
import org.junit.jupiter.api.Test;

class PendingUpdateTest {
    private final PendingUpdate inbox = new PendingUpdate();

    @Test
    void manyChangesMakeOneUpdateThatNamesEachMaterialOnce() {
        inbox.add(new StateChange(Table.RACK, "tube", "L1"));
        inbox.add(new StateChange(Table.READINGS, "tube", "b1"));
        inbox.add(new StateChange(Table.HEADERS, "an order", Table.ONLY));

        assertThat(inbox.take()).hasToString("{\"changed\":true,\"rejected\":false,\"materials\":[\"tube\"]}");
        assertThat(inbox.hasNews()).isFalse();
    }

    @Test
    void tooManyMaterialsAreNotNamed() {
        for (int i = 0; i <= PendingUpdate.MOST_MATERIALS; i++) {
            inbox.add(new StateChange(Table.BARS, "m" + i, Table.ONLY));
        }

        assertThat(inbox.take().get("materials").isNull()).isTrue();
    }
}
