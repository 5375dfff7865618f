/** The three stages of the service: the order desk, the material and the monitor. Start reading here. */
@NullMarked
package offcut.shop.stage;

import org.jspecify.annotations.NullMarked;
