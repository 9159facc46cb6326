package texsynth.detect.scratches;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import texsynth.detect.learn.WeightFile;
import texsynth.run.Job;
import texsynth.run.Rng;

class FittingTest {
    @Test
    void learnsARuleThatIsNotLinear() {
        ScratchClassifier classifier =
                new ScratchClassifier(WeightFile.parse(fit(1, 2).lines()));
        assertTrue(classifier.logOdds(new float[] {108, 0.8f}) > 2);
        assertTrue(classifier.logOdds(new float[] {92, -0.8f}) > 2);
        assertTrue(classifier.logOdds(new float[] {108, -0.8f}) < -2);
        assertTrue(classifier.logOdds(new float[] {92, 0.8f}) < -2);
        assertEquals(classifier.logOdds(new float[] {111, 2}), classifier.logOdds(new float[] {1e6f, 1e6f}));
    }

    @Test
    void theSeedAloneFixesTheWeights() {
        assertEquals(fit(1, 1), fit(1, 4));
        assertNotEquals(fit(1, 1), fit(2, 1));
    }

    @Test
    void theSeedFixesAScene() {
        assertArrayEquals(scene(3).image().values, scene(3).image().values);
    }

    /** Fails when the traits change and the weights are not fitted again. */
    @Test
    void theShippedWeightsTellTheLinesOfNewScenes() {
        ScratchClassifier classifier = ScratchClassifier.fitted();
        Mean scratches = new Mean();
        Mean others = new Mean();
        for (int seed = 0; seed < 5; seed++) {
            for (Example example : Example.in(scene(seed), 1)) {
                (example.scratch() ? scratches : others).add(classifier.logOdds(example.traits()) > 0 ? 1 : 0);
            }
        }
        assertTrue(scratches.get() > 0.5, "scratches " + scratches.get());
        assertTrue(others.count() > 50 && others.get() < 0.02, "others " + others.get());
    }

    private static Scene scene(int seed) {
        Dice dice = new Dice(new Rng(seed));
        return GeneratedScratch.on(Grounds.metal(dice), true, 0.2, dice);
    }

    /** The weights for an exclusive or of two traits. */
    private static String fit(int seed, int threads) {
        Dice dice = new Dice(new Rng(0));
        List<Example> examples = new ArrayList<>();
        for (int i = 0; i < 1000; i++) {
            float[] traits = {(float) dice.uniform(90, 110), (float) dice.uniform(-1, 1)};
            examples.add(new Example(traits, (traits[0] - 100) * traits[1] > 0, 1));
        }
        return ScratchFitter.format(
                Training.fit(examples, 30, new Rng(seed), Job.unwatched().withThreads(threads)));
    }
}
