/** What the words in a cut list mean: its headings and the names of its profiles. */
@NullMarked
package offcut.files.words;

import org.jspecify.annotations.NullMarked;
