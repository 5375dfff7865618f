package offcut.files.cutlist;

import java.util.List;
import java.util.Map;
import offcut.files.DateOrder;
import org.jspecify.annotations.Nullable;

/** What one table, or a number of a trade's files, gives to a cut list. */
record ListContent(
        List<CutList.Item> items,
        Map<String, CutList.SectionFacts> sections,
        List<CutList.UsedColumn> columns,
        @Nullable Integer squareAngle,
        @Nullable DateOrder dateOrder) {}
