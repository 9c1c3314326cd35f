package vesperfx.testapps.shell;

import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * One technique among several in an app.
 *
 * @param turn switches it on or off
 * @param owns says whether the work of a filter, a part of a view or a geometry is its own. The first to say so pays
 */
public record Part(String name, Consumer<Boolean> turn, Predicate<Object> owns) {}
