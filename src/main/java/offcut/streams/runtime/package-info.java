/** What the service's threads share: the signal to stop, restarts, and the observer of their work. */
@NullMarked
package offcut.streams.runtime;

import org.jspecify.annotations.NullMarked;
