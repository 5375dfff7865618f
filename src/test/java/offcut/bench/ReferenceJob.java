package offcut.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import offcut.cutting.Job;
import offcut.cutting.Plan;
import offcut.files.InputFile;
import offcut.files.json.JobJson;

/** A job from a data file, with the best known value of one measure: {@code bars}, {@code cost}, {@code criterion} or {@code objective}. It may also give the longest remainder and the fewest set-ups known, which are otherwise 0. */
record ReferenceJob(Job job, String measure, double best, double longestRemainder, long setups) {
    static List<ReferenceJob> read(Path file) throws IOException {
        List<JsonNode> documents = new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(file.toFile())
                .readAll();
        List<ReferenceJob> jobs = new ArrayList<>();
        for (Job job : JobJson.jobs(InputFile.read(file))) {
            JsonNode values = documents.get(jobs.size()).get("expected");
            Map.Entry<String, JsonNode> expected =
                    values.properties().iterator().next();
            jobs.add(new ReferenceJob(
                    job,
                    expected.getKey(),
                    expected.getValue().asDouble(),
                    values.path("longestRemainder").asDouble(),
                    values.path("setups").asLong()));
        }
        return jobs;
    }

    boolean reachedBy(Plan plan) {
        double value = switch (measure) {
            case "bars" -> plan.totals().bars();
            case "cost" ->
                plan.patterns().stream()
                        .mapToDouble(
                                pattern -> pattern.count() * pattern.stock().price())
                        .sum();
            case "objective" -> plan.totals().objective();
            default -> plan.totals().criterion();
        };
        return plan.unmet().isEmpty()
                && value <= best + 1e-6
                && (longestRemainder == 0
                        || plan.patterns().stream()
                                .anyMatch(pattern ->
                                        plan.unit().number(pattern.remainder()).doubleValue() >= longestRemainder));
    }
}
