/** Turns a user's cut lists and tables of stock into events. */
@NullMarked
package offcut.messaging.tables;

import org.jspecify.annotations.NullMarked;
