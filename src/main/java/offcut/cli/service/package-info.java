/** The commands that run the service or talk to its cluster, and the wiring of a running process. */
@NullMarked
package offcut.cli.service;

import org.jspecify.annotations.NullMarked;
