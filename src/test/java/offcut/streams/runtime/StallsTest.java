package offcut.streams.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class StallsTest {
    private final AtomicLong seconds = new AtomicLong();
    private final Stalls stalls = new Stalls(Duration.ofSeconds(60), () -> seconds.get() * 1_000_000_000);

    @Test
    void aThreadThatGoesSilentShowsUntilItIsHeardAgain() {
        stalls.beat();
        seconds.set(60);
        assertThat(stalls.problems()).isEmpty();

        seconds.set(61);
        assertThat(stalls.problems()).singleElement().asString().contains("no progress for more than 60 s");

        stalls.beat();
        assertThat(stalls.problems()).isEmpty();
    }

    @Test
    void aThreadThatHasEndedIsNotMissed() throws InterruptedException {
        Thread thread = new Thread(stalls::beat);
        thread.start();
        thread.join();
        seconds.set(1000);

        assertThat(stalls.problems()).isEmpty();
    }

    @Test
    void oneFaultIsNoStallButARepeatedOneIsUntilItStaysAway() {
        Exception fault = new RuntimeException(new IllegalArgumentException("order A-1"));
        stalls.failed("the planner", fault);
        assertThat(stalls.problems()).isEmpty();

        seconds.set(20);
        stalls.failed("the planner", fault);
        seconds.set(59);
        assertThat(stalls.problems())
                .singleElement()
                .asString()
                .contains("IllegalArgumentException")
                .doesNotContain("A-1");

        seconds.set(60);
        assertThat(stalls.problems()).isEmpty();
    }
}
