/** Avro records from bytes and from JSON that cannot be trusted, with errors that name the field. */
@NullMarked
package offcut.messaging.avro;

import org.jspecify.annotations.NullMarked;
