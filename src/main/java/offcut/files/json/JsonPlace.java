package offcut.files.json;

import org.jspecify.annotations.Nullable;

/**
 * Where a JSON value stands.
 *
 * @param step its key or its index in its parent
 */
record JsonPlace(String file, int line, @Nullable JsonPlace parent, Object step) {
    /** As in {@code job.json line 4, pieces[2].length}. */
    String describe() {
        return file + " line " + line + (parent == null ? "" : ", " + path());
    }

    private String path() {
        if (parent == null) {
            return "";
        }
        String before = parent.path();
        return step instanceof Integer ? before + "[" + step + "]" : before + (before.isEmpty() ? "" : ".") + step;
    }
}
