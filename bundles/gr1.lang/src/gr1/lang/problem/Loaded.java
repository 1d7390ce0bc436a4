package gr1.lang.problem;

import gr1.core.spec.Specification;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What reading a file gave, in any format.
 *
 * @param text decoded, without a byte-order mark, with its line ends as they were
 * @param specification null exactly when one of the problems is an error
 * @param imports every file that was read or looked for, directly or not
 */
public record Loaded(
    Path file,
    String text,
    List<Problem> problems,
    @Nullable Specification specification,
    Set<Path> imports) {}
