/** Calls to other servers over HTTP: time limits, TLS, and the credentials that a schema registry takes. */
@NullMarked
package offcut.remote;

import org.jspecify.annotations.NullMarked;
