package org.contdvrp.bench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.contdvrp.bench.cases.Cases;
import org.contdvrp.io.json.JsonFiles;
import org.contdvrp.io.plan.PlanJson;
import org.contdvrp.io.text.Faults;
import org.contdvrp.io.text.OutputFiles;
import org.contdvrp.io.text.TextFile;
import org.contdvrp.io.text.Words;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Result;
import org.contdvrp.model.Settings;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * A folder with a file for each finished run. The file is a plan that also holds its key: all that
 * affects the run. Each is written in one step, so several processes can share the folder.
 */
public final class RunStore {
  static final String GOAL = "minimised";

  private static final String KEY = "run";
  private static final String PROGRAM = "program";
  private static final int RUN_VERSION = 1;
  private static final int LONGEST_STEM = 60;
  private static final int NAME_DIGITS = 16;

  private final Path folder;
  private final String program;
  private final Map<Path, String> digests = new HashMap<>();
  private boolean surveyed;

  /** Uses a folder, which need not exist yet, for the runs of one version of the program. */
  public RunStore(Path folder, String program) {
    this.folder = folder;
    this.program = program;
  }

  /** Makes the folder, and fails now if runs could not be saved there. */
  void prepare() {
    try {
      Files.createDirectories(folder);
    } catch (IOException fault) {
      String reason = Files.exists(folder) ? "it is not a folder" : Faults.reason(fault);
      throw new InputException(
          "cannot keep runs in " + folder + ": " + reason + "; choose another with --runs", fault);
    }
    OutputFiles.requireWritable(folder.resolve("run.json"));
  }

  /** Returns the saved run, unless it is absent or damaged. */
  Optional<JsonNode> find(CampaignRun job, Consumer<String> notices) {
    ObjectNode key = key(job);
    Path file = file(job, key);
    if (!Files.exists(file)) {
      noteOtherVersions(notices);
      return Optional.empty();
    }
    try {
      JsonNode saved = TextFile.parse(file, JsonFiles::tree);
      if (saved.path(KEY).toString().equals(key.toString()) && saved.path("status").isString()) {
        return Optional.of(saved);
      }
      notices.accept(file + " does not hold its run, which counts as missing");
    } catch (InputException damaged) {
      notices.accept(file + " is damaged, so its run counts as missing");
    }
    return Optional.empty();
  }

  /** Runs of another version have other names, so without this they would just seem to be lost. */
  private void noteOtherVersions(Consumer<String> notices) {
    if (surveyed || !Files.isDirectory(folder)) {
      return;
    }
    surveyed = true;
    try (Stream<Path> files = Files.list(folder)) {
      files
          .filter(file -> file.toString().endsWith(".json") && Files.isRegularFile(file))
          .map(this::madeBy)
          .filter(maker -> !maker.equals(program))
          .distinct()
          .sorted()
          .map(
              maker ->
                  "%s holds runs of %s, which %s does not use".formatted(folder, maker, program))
          .forEach(found -> notices.accept(found + "; tabulate them with that version"));
    } catch (IOException fault) {
      notices.accept("cannot list " + folder + ": " + Faults.reason(fault));
    }
  }

  /** Reads no further than the key, which comes first. A file that is no run counts as our own. */
  private String madeBy(Path file) {
    try {
      JsonNode maker =
          JsonMapper.shared()
              .reader()
              .without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
              .at("/" + KEY + "/" + PROGRAM)
              .forType(JsonNode.class)
              .readValue(file);
      return maker.asString(program);
    } catch (JacksonException notARun) {
      return program;
    }
  }

  /** Saves a run, and returns it as {@link #find} would. */
  JsonNode save(CampaignRun job, Instance instance, Result result) {
    ObjectNode key = key(job);
    ObjectNode saved = JsonMapper.shared().createObjectNode();
    saved.set(KEY, key);
    saved.put(GOAL, Words.of(instance.rules().objective()));
    saved.setAll(
        (ObjectNode)
            JsonMapper.shared().readTree(PlanJson.of(result, instance, job.item().options())));
    OutputFiles.write(file(job, key), saved + "\n");
    return saved;
  }

  /** Files count by their content, so a campaign can move to another folder or machine. */
  private ObjectNode key(CampaignRun job) {
    Settings settings = job.settings();
    ObjectNode key = JsonMapper.shared().createObjectNode();
    key.put("version", RUN_VERSION).put(PROGRAM, program);
    key.put("instance", digest(job.item().file()));
    ObjectNode options = key.putObject("options");
    job.item().options().withPaths(this::identity).asMap().forEach(options::put);
    Plan initial = settings.initialPlan();
    return key.put("method", job.entrant().method().name())
        .put("algorithm", Entrant.word(settings.algorithm()))
        .put("timeLimit", Double.toString(settings.timeLimit()))
        .put("iterations", settings.iterations())
        .put("seed", settings.seed())
        .put("threads", settings.threads())
        .put("formulation", Entrant.word(settings.formulation()))
        .put("solver", Entrant.word(settings.solver()))
        .put("warmStart", settings.warmStart())
        .put("initialPlan", initial == null ? "none" : DigestUtils.sha256Hex(initial.toString()));
  }

  private Path file(CampaignRun job, ObjectNode key) {
    String stem = Cases.stem(job.item().file()).replaceAll("[^A-Za-z0-9_-]|^-", "_");
    return folder.resolve(
        String.join(
            ".",
            stem.substring(0, Math.min(stem.length(), LONGEST_STEM)),
            job.entrant().method().name(),
            "seed" + job.seed(),
            DigestUtils.sha256Hex(key.toString()).substring(0, NAME_DIGITS),
            "json"));
  }

  /** Stands for a file by its digest, where it can be found. */
  private Path identity(Path file) {
    return Files.isRegularFile(file) ? Path.of(digest(file)) : file;
  }

  private String digest(Path file) {
    return digests.computeIfAbsent(file, RunStore::readDigest);
  }

  private static String readDigest(Path file) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InputException(file + ": cannot be read twice; save the instance in a plain file");
    }
    try (InputStream stream = Files.newInputStream(file)) {
      return DigestUtils.sha256Hex(stream);
    } catch (IOException fault) {
      throw new InputException(file + ": " + Faults.reason(fault) + "; check the path", fault);
    }
  }
}
