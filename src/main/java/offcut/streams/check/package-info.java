/** Tries a cluster and a registry as the service would use them, and changes nothing. */
@NullMarked
package offcut.streams.check;

import org.jspecify.annotations.NullMarked;
