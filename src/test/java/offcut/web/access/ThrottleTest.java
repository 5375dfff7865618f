package offcut.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ThrottleTest {
    private final AtomicLong seconds = new AtomicLong(-7);
    private final Throttle throttle = new Throttle(() -> seconds.get() * 1_000_000_000);
    private int guesses;

    private Throttle.Verdict attempt(String address, String secret) throws UnknownHostException {
        return throttle.attempt(InetAddress.getByName(address), secret, () -> secret.equals("right"));
    }

    private long waitAfterGuess(String address) throws UnknownHostException {
        attempt(address, "guess " + guesses++);
        return attempt(address, "right").remaining().toSeconds();
    }

    @Test
    void theWaitDoublesUpToAMinuteAndARightTokenInBetweenDoesNotEndIt() throws UnknownHostException {
        List<Long> waits = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
            waits.add(waitAfterGuess("192.0.2.1"));
            seconds.addAndGet(waits.get(i));
            assertThat(attempt("192.0.2.1", "right").right()).isTrue();
        }

        assertThat(waits).containsExactly(0L, 0L, 0L, 0L, 1L, 2L, 4L, 8L, 16L, 32L, 60L, 60L);
        seconds.addAndGet(15 * 60);
        assertThat(waitAfterGuess("192.0.2.1")).isZero();
    }

    @Test
    void theSameWrongTokenCountsOnce() throws UnknownHostException {
        for (int i = 0; i < 100; i++) {
            attempt("192.0.2.1", "revoked");
        }

        assertThat(attempt("192.0.2.1", "right").right()).isTrue();
    }

    @Test
    void anIpv6NetworkIsOneSenderAndOthersDoNotWait() throws UnknownHostException {
        for (int host = 1; host <= 5; host++) {
            waitAfterGuess("2001:db8::" + host);
        }

        assertThat(attempt("2001:db8::ff:9", "right").right()).isFalse();
        assertThat(attempt("2001:db8:0:1::1", "right").right()).isTrue();
    }
}
