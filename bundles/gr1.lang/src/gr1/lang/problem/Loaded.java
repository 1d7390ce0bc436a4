package gr1.lang.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;
import java.nio.file.Path;
import java.util.Set;
import gr1.core.spec.Specification;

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
