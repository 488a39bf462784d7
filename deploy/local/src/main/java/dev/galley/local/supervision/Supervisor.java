package dev.galley.local.supervision;

import dev.galley.local.LaunchFailure;
import dev.galley.local.folder.DataFolder;
import java.io.PrintStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;

/** Runs programs in stages. Those of one stage start and stop together, and the last stage stops first. */
public final class Supervisor {

    private final DataFolder folder;
    private final PrintStream console;
    private final Deque<List<SupervisedProgram>> stages = new ArrayDeque<>();
    private final CountDownLatch stopped = new CountDownLatch(1);

    public Supervisor(DataFolder folder, PrintStream console) {
        this.folder = folder;
        this.console = console;
    }

    /** Returns when all are ready, and throws as soon as one cannot start. */
    public void start(List<? extends Program> programs) {
        List<CompletableFuture<Void>> waiting =
                startStage(programs).stream().map(SupervisedProgram::firstReady).toList();
        try {
            while (!waiting.isEmpty()) {
                CompletableFuture.anyOf(waiting.toArray(CompletableFuture<?>[]::new))
                        .join();
                waiting = waiting.stream()
                        .filter(ready -> !ready.isDone() || ready.isCompletedExceptionally())
                        .toList();
            }
        } catch (CompletionException e) {
            throw e.getCause() instanceof LaunchFailure failure ? failure : e;
        }
    }

    public synchronized void stop() {
        if (isStopped()) {
            return;
        }
        console.println("Stopping Galley");
        for (List<SupervisedProgram> stage : stages) {
            stage.forEach(SupervisedProgram::requestStop);
            stage.forEach(SupervisedProgram::awaitStopped);
        }
        stopped.countDown();
    }

    public void awaitStop() throws InterruptedException {
        stopped.await();
    }

    private boolean isStopped() {
        return stopped.getCount() == 0;
    }

    private synchronized List<SupervisedProgram> startStage(List<? extends Program> programs) {
        if (isStopped()) {
            throw new LaunchFailure("Stopped before it was ready.");
        }
        List<SupervisedProgram> stage = programs.stream()
                .map(program -> new SupervisedProgram(program, folder, console))
                .toList();
        stages.push(stage);
        stage.forEach(SupervisedProgram::start);
        return stage;
    }
}
