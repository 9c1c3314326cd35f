package vesperfx.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** What every technique must survive. {@code docs/contributing.md} lists the items. */
class ContractTest {
    private static final List<Item> FILTER_ITEMS = List.of(
            new Item(0, "has an effect on its scene", FilterPictures::hasAnEffect),
            new Item(1, "first frames", FilterPictures::firstFrames),
            new Item(2, "among stock filters", FilterPictures::amongStockFilters),
            new Item(3, "added late", FilterPictures::addedLate),
            new Item(4, "disabled, removed, restarted", FilterPictures::comesBack),
            new Item(5, "in other viewports", FilterPictures::inOtherViewports),
            new Item(6, "odd and empty sizes", FilterPictures::oddSizes),
            new Item(7, "gamma and projections", FilterPictures::matchesItsOracle),
            new Item(8, "leaves no trace", FilterManners::leavesNoTrace),
            new Item(9, "leaks nothing", FilterManners::leaksNothing),
            new Item(10, "setters", FilterManners::checksItsSettings),
            new Item(11, "saving", FilterManners::survivesSaving),
            new Item(12, "empty scenes and odd frames", FilterManners::survivesEmptiness),
            new Item(13, "missing capabilities", FilterManners::namesWhatIsMissing));

    private record Item(int number, String name, ThrowingConsumer<FilterSubject> check) {}

    @Test
    void noClassOfTheLibraryIsLeftOut() {
        assertThat(Subjects.inLibrary()).isNotEmpty().isSubsetOf(Subjects.inTable());
    }

    @TestFactory
    Stream<DynamicContainer> spatials() {
        return Subjects.SPATIALS.stream()
                .map(subject -> DynamicContainer.dynamicContainer(
                        subject.type().getSimpleName() + ", " + subject.name(),
                        Stream.of(
                                dynamicTest("10. setters", () -> SpatialChecks.checksItsSettings(subject)),
                                dynamicTest("14. shadows", () -> SpatialChecks.castsAndReceivesShadows(subject)),
                                dynamicTest("14. surface buffer", () -> SpatialChecks.isInTheSurfaceBuffer(subject)),
                                dynamicTest("15. light modes and probes", () -> SpatialChecks.isLitInEveryWay(subject)),
                                dynamicTest(
                                        "16. clones, files and restarts",
                                        () -> SpatialChecks.isClonedAndSaved(subject)),
                                dynamicTest(
                                        "17. transforms and cameras", () -> SpatialChecks.followsItsParent(subject)),
                                dynamicTest("18. empty", () -> SpatialChecks.mayBeEmpty(subject)))));
    }

    @Test
    void theStylizedMaterial() {
        MaterialChecks.keepsItsLookUnderAfterlights(MaterialSubject.STYLISED);
        MaterialChecks.isDrawnInEveryWay(MaterialSubject.STYLISED);
        MaterialChecks.isClonedAndSaved(MaterialSubject.STYLISED);
        MaterialChecks.followsItsParent(MaterialSubject.STYLISED);
    }

    @TestFactory
    Stream<DynamicContainer> materials() {
        return MaterialSubject.ALL.stream()
                .map(subject -> DynamicContainer.dynamicContainer(
                        subject.name(),
                        Stream.of(
                                dynamicTest("turned off, it is stock", () -> MaterialChecks.isStockWhenOff(subject)),
                                dynamicTest("14. shadows", () -> SpatialChecks.castsAndReceivesShadows(subject.off())),
                                dynamicTest(
                                        "14. surface buffer",
                                        () -> MaterialChecks.keepsItsLookUnderAfterlights(subject)),
                                dynamicTest("15. probes", () -> SpatialChecks.isLitInEveryWay(subject.off())),
                                dynamicTest(
                                        "15. batches, bones and instances",
                                        () -> MaterialChecks.isDrawnInEveryWay(subject)),
                                dynamicTest(
                                        "16. clones, files and restarts",
                                        () -> MaterialChecks.isClonedAndSaved(subject)),
                                dynamicTest(
                                        "17. far away, and two cameras",
                                        () -> MaterialChecks.followsItsParent(subject)))));
    }

    @TestFactory
    Stream<DynamicContainer> controls() {
        return Subjects.CONTROLS.stream()
                .map(subject -> DynamicContainer.dynamicContainer(
                        subject.type().getSimpleName(),
                        Stream.of(
                                dynamicTest(
                                        "10, 16. setters, clones and files",
                                        () -> ControlChecks.isClonedAndSaved(subject)),
                                dynamicTest(
                                        "17. transforms and cameras", () -> ControlChecks.followsItsParent(subject)))));
    }

    @TestFactory
    Stream<DynamicContainer> states() {
        return Subjects.STATES.stream()
                .filter(subject -> isChosen(subject.type()))
                .map(subject -> DynamicContainer.dynamicContainer(
                        subject.type().getSimpleName(),
                        Stream.of(
                                        dynamicTest(
                                                "1, 6. first frames and odd sizes",
                                                () -> StateChecks.firstFramesAndOddSizes(subject)),
                                        dynamicTest(
                                                "2, 3. among stock filters",
                                                () -> StateChecks.amongStockFilters(subject)),
                                        dynamicTest(
                                                "4. disabled, detached, restarted",
                                                () -> StateChecks.comesBack(subject)),
                                        dynamicTest("5. in a split screen", () -> StateChecks.inASplitScreen(subject)),
                                        dynamicTest(
                                                "8, 9. no trace and no leak",
                                                () -> StateChecks.leavesNoTraceAndLeaksNothing(subject)),
                                        dynamicTest(
                                                "12. an empty scene and odd frames",
                                                () -> StateChecks.survivesEmptiness(subject)))
                                .filter(test -> subject.exemptions().keySet().stream()
                                        .noneMatch(item -> test.getDisplayName().matches(item + "[.,].*")))));
    }

    @TestFactory
    Stream<DynamicContainer> filters() {
        return Subjects.FILTERS.stream()
                .filter(subject -> isChosen(subject.type()))
                .map(subject -> DynamicContainer.dynamicContainer(
                        subject.type().getSimpleName(),
                        FILTER_ITEMS.stream()
                                .filter(item -> !subject.exemptions().containsKey(item.number))
                                .map(item -> dynamicTest(
                                        item.number + ". " + item.name, () -> item.check.accept(subject)))));
    }

    private static boolean isChosen(Class<?> type) {
        return type.getSimpleName().matches(System.getProperty("vesperfx.filters", ".*"));
    }
}
