package texsynth.benchmark;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import texsynth.grid.Vectors;

/** Nanoseconds for each candidate, with vectors as long as a {9 x 9, 2} RGB neighborhood. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(DistanceLoops.CANDIDATES)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class DistanceLoops {
    static final int CANDIDATES = 1024;
    private static final int LENGTH = 196;

    private final float[][] byCandidate = new float[CANDIDATES][LENGTH];
    private final float[][] byComponent = new float[LENGTH][CANDIDATES];
    private final float[] distances = new float[CANDIDATES];

    @Setup
    public void fill() {
        Random random = new Random(1);
        for (int i = 0; i < CANDIDATES * LENGTH; i++) {
            byCandidate[i / LENGTH][i % LENGTH] = random.nextFloat();
            byComponent[i % LENGTH][i / LENGTH] = random.nextFloat();
        }
    }

    @Benchmark
    public float[] oneCandidateAtATime() {
        for (int i = 0; i < CANDIDATES; i++) {
            distances[i] = Vectors.squaredDistance(byCandidate[i], 0, byCandidate[0], 0, LENGTH);
        }
        return distances;
    }

    @Benchmark
    public float[] byComponent() {
        Arrays.fill(distances, 0);
        for (int c = 0; c < LENGTH; c += 4) {
            Vectors.addSquaredDifferences(distances, byComponent, byCandidate[0], c);
        }
        return distances;
    }

    @Benchmark
    @Fork(value = 1, jvmArgsAppend = "-XX:-UseSuperWord")
    public float[] byComponentWithoutVectorInstructions() {
        return byComponent();
    }

    @Benchmark
    public float[] treeBranch() {
        for (int i = 0; i < CANDIDATES; i++) {
            distances[i] = Vectors.dot(byCandidate[i], byCandidate[0]);
        }
        return distances;
    }
}
