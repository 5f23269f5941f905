package io.continua.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.agrona.IoUtil;

/**
 * Where a journal's old segments have been moved. The exchange starts without them; whatever reads the whole history
 * finds them there.
 *
 * @param firstLive the first segment that has not been moved
 */
public record Archive(Path place, int firstLive) {
    private static final String FILE = "archive";

    /** That of a journal; with a first live segment of 1 if nothing has been moved. */
    public static Archive of(JournalFolder folder) throws IOException {
        Path file = folder.journal().resolve(FILE);
        if (!Files.exists(file)) {
            return new Archive(folder.journal(), 1);
        }
        String[] lines = Files.readString(file).split("\n", 2);
        if (lines.length < 2 || !lines[0].matches("[1-9]\\d{0,7}")) {
            throw new JournalException(
                    file + " should hold the first live segment's number, and then the archive's path");
        }
        return new Archive(Path.of(lines[1].replaceFirst("\n$", "")), Integer.parseInt(lines[0]));
    }

    /**
     * Moves the segments that no kept snapshot needs, and returns how many. Each is deleted only once its copy is on the
     * disk and has been compared. It is safe while the exchange runs, and can be repeated after a failure.
     */
    public static int move(JournalFolder folder, Path to) throws IOException {
        Archive before = of(folder);
        Path place = Files.createDirectories(to).toRealPath();
        if (before.firstLive() > 1 && !place.equals(before.place())) {
            throw new JournalException("this journal's archive is " + before.place()
                    + "; to move it, change the path in " + folder.journal().resolve(FILE));
        }
        if (place.startsWith(folder.journal().toRealPath())) {
            throw new JournalException("an archive cannot be inside the journal");
        }
        int firstLive = Math.max(
                before.firstLive(),
                new Snapshots(folder)
                        .soundTips().stream().findFirst().map(Tip::segment).orElse(1));
        Archive after = new Archive(place, firstLive);
        for (int segment = before.firstLive(); segment < firstLive; segment++) {
            Path copy = after.queueFile(segment);
            if (!Files.exists(copy)) {
                FileCopy.whole(folder.queueFile(segment), copy);
            }
            if (Files.mismatch(folder.queueFile(segment), copy) >= 0) {
                throw new JournalException(
                        copy + " differs from " + folder.queueFile(segment) + "; nothing was deleted");
            }
        }
        if (firstLive > 1) {
            after.write(folder);
        }
        folder.segments()
                .headSet(firstLive)
                .forEach(segment -> IoUtil.delete(folder.segment(segment).toFile(), false));
        return firstLive - before.firstLive();
    }

    /** Whether the history can be read from its start. */
    public boolean isReachable() {
        return firstLive == 1 || Files.exists(queueFile(1));
    }

    Path queueFile(int segment) {
        return place.resolve(JournalFolder.segmentName(segment)).resolve(JournalFolder.QUEUE_FILE);
    }

    void write(JournalFolder folder) throws IOException {
        FileCopy.write(
                (firstLive + "\n" + place + "\n").getBytes(UTF_8),
                folder.journal().resolve(FILE));
    }
}
