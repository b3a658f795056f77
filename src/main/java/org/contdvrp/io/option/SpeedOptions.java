package org.contdvrp.io.option;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.contdvrp.io.sheet.CustomerList;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.io.text.Times;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.SpeedProfile;
import org.contdvrp.model.Traffic;

/** Applies {@code --speed} and {@code --profile}: a base speed, and factors through the day. */
record SpeedOptions(Instance asInFile, InstanceOptions options, Consumer<String> notices) {

  Instance apply(Instance instance) {
    Optional<ProfileChoice> profile = options.get(Option.PROFILE);
    Optional<Double> given = options.get(Option.SPEED).map(speed -> speed / Times.HOUR);
    Optional<Double> steady = steadySpeed(instance.traffic());
    if (profile.isEmpty() && steady.isEmpty()) {
      if (given.isPresent()) {
        throw new InputException(
            "--speed cannot scale the file's own speeds or road times; leave it out, or replace them with --profile");
      }
      return instance;
    }
    boolean inMinutes = asInFile.labels().dayStart() != null;
    double usual = CustomerList.USUAL_SPEED / Times.HOUR;
    double base = given.or(() -> steady).orElse(inMinutes ? usual : 1);
    if (inMinutes && given.isEmpty() && base == usual) {
      notices.accept(
          "the base speed is "
              + Numbers.plain(CustomerList.USUAL_SPEED)
              + " km/h; set another with --speed");
    }
    if (profile.isEmpty() && given.isEmpty()) {
      return instance;
    }
    Traffic.Speeds factors =
        profile.orElse(ProfileChoice.CONSTANT).factors(instance, options, notices);
    return instance.withTraffic(
        new Traffic.Speeds(
            factors.profiles().stream().map(day -> List.of(scaled(day.get(0), base))).toList(),
            null));
  }

  /** Returns the speed, if it is the same everywhere and always. */
  private static Optional<Double> steadySpeed(Traffic traffic) {
    if (!(traffic instanceof Traffic.Speeds speeds)) {
      return Optional.empty();
    }
    List<Double> distinct =
        speeds.profiles().stream()
            .flatMap(List::stream)
            .flatMap(profile -> profile.speeds().stream())
            .distinct()
            .toList();
    return distinct.size() == 1 ? Optional.of(distinct.get(0)) : Optional.empty();
  }

  private static SpeedProfile scaled(SpeedProfile factors, double base) {
    return new SpeedProfile(
        factors.starts(), factors.speeds().stream().map(factor -> factor * base).toList());
  }
}
