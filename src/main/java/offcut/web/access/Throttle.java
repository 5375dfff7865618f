package offcut.web.access;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Slows down guesses from one address. The same wrong secret over and over is no guess, so a tablet whose token is revoked
 * does not shut out the others behind its proxy. Thread-safe.
 */
final class Throttle {
    private static final Logger LOG = LoggerFactory.getLogger(Throttle.class);
    private static final int FREE_GUESSES = 5;
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(1);
    private static final Duration MEMORY = Duration.ofMinutes(15);
    private static final int MOST_ADDRESSES = 10_000;
    private static final int MOST_REMEMBERED = 32;

    /** An outcome. The wait is zero unless the secret was not looked at. */
    record Verdict(boolean right, Duration remaining) {}

    private static final class Failures {
        private final Set<String> wrong = new HashSet<>();
        private int count;
        private long lastAt;

        Duration pause() {
            int doublings = Math.min(count - FREE_GUESSES, 6);
            return doublings < 0
                    ? Duration.ZERO
                    : Collections.min(List.of(Duration.ofSeconds(1L << doublings), LONGEST_WAIT));
        }
    }

    private final LongSupplier nanos;

    /** The address that was heard of longest ago comes first. */
    private final Map<String, Failures> byAddress = new LinkedHashMap<>(16, 0.75f, true);

    Throttle(LongSupplier nanos) {
        this.nanos = nanos;
    }

    /** Tries a secret, known here by its hash, unless its sender has to wait. */
    synchronized Verdict attempt(InetAddress sender, String hash, BooleanSupplier isRight) {
        String address = network(sender);
        long now = nanos.getAsLong();
        Failures failures = byAddress.get(address);
        if (failures == null || now - failures.lastAt > MEMORY.toNanos()) {
            failures = new Failures();
        }
        if (failures.wrong.contains(hash)) {
            return new Verdict(false, Duration.ZERO);
        }
        Duration remaining = failures.pause().minusNanos(now - failures.lastAt);
        if (failures.count >= FREE_GUESSES && remaining.compareTo(Duration.ZERO) > 0) {
            return new Verdict(false, remaining);
        }
        boolean right = isRight.getAsBoolean();
        if (!right) {
            note(address, failures, hash, now);
        }
        return new Verdict(right, Duration.ZERO);
    }

    private void note(String address, Failures failures, String hash, long now) {
        failures.lastAt = now;
        if (++failures.count == FREE_GUESSES) {
            LOG.warn("{} wrong tokens have come from {}, which now has to wait between tries", FREE_GUESSES, address);
        }
        if (failures.wrong.size() < MOST_REMEMBERED) {
            failures.wrong.add(hash);
        }
        byAddress.put(address, failures);
        if (byAddress.size() > MOST_ADDRESSES) {
            byAddress.remove(byAddress.keySet().iterator().next());
        }
    }

    /** One machine can take any address of its IPv6 network. */
    private static String network(InetAddress sender) {
        return sender instanceof Inet6Address
                ? sender.getHostAddress().replaceFirst("^((?:\\p{XDigit}+:){4}).*", "$1:/64")
                : sender.getHostAddress();
    }
}
