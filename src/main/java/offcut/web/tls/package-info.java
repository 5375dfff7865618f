/** HTTPS from a certificate and a key in PEM files. */
@NullMarked
package offcut.web.tls;

import org.jspecify.annotations.NullMarked;
