package bspline.shell.view;

import static bspline.oracle.Expect.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import bspline.api.Diagnostic;
import bspline.api.Remedy;
import bspline.api.io.ReadOptions;
import bspline.shell.call.UsageException;
import bspline.shell.call.Wording.Setting;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ViewerPartsTest {
    @Test
    @Timeout(60)
    void aLaterTurnInterruptsTheWorkAndAnEarlierOneNeverStarts() throws Exception {
        ViewerPage page = new ViewerPage();
        CountDownLatch started = new CountDownLatch(1);
        CompletableFuture<Exception> ending = new CompletableFuture<>();
        Future<Boolean> endless = page.start(1, () -> {
            started.countDown();
            try {
                new CountDownLatch(1).await();
                return false;
            } catch (InterruptedException e) {
                return ending.complete(e);
            }
        });
        started.await();

        assertEquals("third", page.start(3, () -> "third").get());

        assertEquals(InterruptedException.class, ending.get().getClass());
        assertThrows(CancellationException.class, endless::get);
        assertThrows(CancellationException.class, () -> page.start(2, () -> "second"));
    }

    @Test
    void theUploadThatWasUnusedForLongestMakesRoom() {
        HeldFiles files = new HeldFiles(new ViewerFile("first", new byte[50]), 10);
        String a = files.add(new ViewerFile("a", new byte[4]));
        String b = files.add(new ViewerFile("b", new byte[4]));
        assertEquals("a", files.get(a).name());

        String c = files.add(new ViewerFile("c", new byte[4]));

        assertEquals(
                List.of("first", "a", "c"),
                List.of(
                        files.get(files.firstId()).name(),
                        files.get(a).name(),
                        files.get(c).name()));
        assertRefused(UsageException.class, () -> files.get(b), "open it again");
    }

    @Test
    void aMessageHasItsRemediesAsPartsAndAUsersTextAsText() {
        Diagnostic note = Diagnostic.of(
                        "any", "read {cell}; give {}", "--robust", Remedy.of("dateOrder", ReadOptions.DateOrder.DMY))
                .and(", or {} {}", Remedy.choose("time"), Remedy.of("exactTimes"));
        assertEquals(
                List.of("read --robust; give ", new Setting("--date-order", "dmy"), ""),
                Message.of(Message.Level.NOTE, note).parts());
        assertEquals(
                List.of("", new Setting("--noise", ""), " is for a--b; drop ", new Setting("--pin-ends", ""), ""),
                Message.of(new UsageException("--noise is for a--b; drop --pin-ends"))
                        .parts());
    }
}
