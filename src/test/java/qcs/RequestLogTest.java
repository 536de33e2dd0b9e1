package qcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static qcs.Expect.assertRefused;
import static qcs.Qcs.*;

import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.Table;

/** In the files of these tests a bar ends a line. */
class RequestLogTest {
  @TempDir Path folder;

  private Table read(String text) {
    Path path = folder.resolve("log.csv");
    assertDoesNotThrow(() -> Files.writeString(path, text.replace('|', '\n')));
    return requestLog(path);
  }

  private static void assertLog(Table log, double... arrivals) {
    assertThat(log.columnNames()).containsExactly("arrival", "service");
    assertThat(log.doubleColumn("arrival").asDoubleArray()).containsExactly(arrivals);
    assertThat(log.doubleColumn("service").asDoubleArray()).containsExactly(90, 30, 150);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "arrival,service|0,90|60,30|135,150",
        "0,90|60,30|135,150",
        "arrival,service|０,９０|60,30|135,150",
        "# arrival service|0.0e0 9e1|6e1 3e1|1.35e2 1.5e2",
        "Calls on Monday||Id;Service time;Arrival time|;s;s|a;90,0;0|b;30,0;60|c;150;135|Total;270;",
        "arrivalTime_ms\tduration (min)|0\t1.5|60000\t0.5|135000\t2.5",
        "arrival,service|135,150|0,90|arrival,service|60,30|,270",
        "Time between arrivals,Service time|,90|60,30|75,150",
        "arrival,start,end|0,0,90|60,90,120|135,135,285",
        "arrival,service|0 s,1m 30s|1 min,PT30S|135 s,2.5 min",
        "arrival,service|9:00:00,0:01:30|arrival,service|9:01:00,0:00:30|9:02:15,0 days 00:02:30",
        "arrival (mm:ss),service (mm:ss)|0:00,1:30|1:00,0:30|2:15,2:30",
        "time,service,duration|11:59:00 AM,web,90|12:00:00 PM,db,30|12:01:15 p.m.,web,150",
        "arrival,service|23:59,90|00:00,30|00:01:15,150",
        "arrival,service|00:01:15,150|00:00,30|23:59,90",
        "arrival,service|23:58:30,90|00:00:45,150|23:59:30,30",
        "Start,End|23:59:00,00:00:30|00:00:00,00:00:30|00:01:15,00:03:45",
        "Date,Time,Duration|31/01/2024,23:59:00,90|01/02/2024,00:00:00,30|01/02/2024,00:01:15,150",
        "Date (mm/dd/yyyy),Time,Duration|01/02/2024,23:59,90|01/03/2024,0:00,30|01/03/2024,0:01:15,150",
        "arrival,service|01/02/2024 9:00,90|01/02/2024 9:01,30|01/02/2024 9:02:15,150",
        "arrival service|2024-03-15 09:00:00 90|2024-03-15 09:01:00 30|2024-03-15 09:02:15 150",
        "Ankunft;Dauer (min)|01.02.2024 23:59;1,5|02.02.2024 00:00;0,5|02.02.2024 00:01:15;2,5",
        "arrival,service|2024-03-31T01:59+01:00,90|2024-03-31T03:00+02:00,30|2024-03-31T01:01:15Z,150",
        "timestamp,duration|1710493200.1,90|1710493260.1,30|1710493335.1,150",
        "timestamp,duration (s)|1710493200000,90|1710493260000,30|1710493335000,150",
        "job,submit,start,end,cpu|1,0,0,90,4|2,60,90,120,8|3,135,135,285,16",
        "Patient Arrival Time,Service Start,Service End|8:00,8:00,8:01:30|8:01,8:02,8:02:30|8:02:15,8:03,8:05:30",
        "Start,Answer,End|9:00:00,9:00:10,9:01:40|9:01:00,9:02:00,9:02:30|9:02:15,9:03:00,9:05:30",
        "start,end,duration|9:00:00,9:01:30,90|9:01:00,9:01:30,30|9:02:15,9:04:45,150",
        "Date,Time,AM/PM,Duration|2025-06-16,11:59,AM,90|2025-06-16,12:00,PM,30|2025-06-16,12:01:15,PM,150",
        "Date,Time,Duration|45824,23:59,90|45825,0:00,30|45825,0:01:15,150",
        "Date,Hour,Time,Wait (s),Handle time|2025-06-16,9,9:00,1,90|2025-06-16,9,9:01,2,30|2025-06-16,9,9:02:15,3,150",
        "Zeitpunkt;Agent;Dauer (s)|16.06.2025 9:00;A;90|16.06.2025 9:01;B;30|16.06.2025 9:02:15;A;150",
        "channel,arrival,service|mail,0,90|#help,60,30|# mail,70,1|#sales,135,150",
        "timestamp,duration,unit|1710493200,1.5,min|1710493260,0.5,min|1710493335,2.5,min",
        "time,duration,unit|9:00,1.5,min|9:01,30,s|9:02:15,2.5,min",
        "arrival,service|2024-10-27 02:59 CEST,90|2024-10-27 02:00 CET,30|2024-10-27 02:01:15 CET,150",
        "arrival,service|2024-03-31 00:59 GMT,90|2024-03-31 02:00 BST,30|2024-03-31 02:01:15 BST,150",
        "arrival,service|45366.375,90|45366.3756944444,30|45366.3765625,150"
      })
  void readsOneLogHoweverItIsSaved(String text) {
    assertLog(read(text), 0, 60, 135);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "yyyy-MM-dd'T'HH:mm:ss | en",
        "yyyy-MM-dd HH:mm:ss,SSS | en",
        "yyyy-MM-dd'T'HH:mm:ss.SSSSSSXXX'['VV']' | en",
        "yyyy-MM-dd HH:mm:ss Z | en",
        "yyyy-MM-dd HH:mm:ssX | en",
        "yyyy-MM-dd HH.mm.ss | en",
        "yyyy/MM/dd HH:mm:ss | en",
        "yyyyMMdd'T'HHmmssZ | en",
        "yyyyMMddHHmmss | en",
        "dd/MM/yyyy HH:mm:ss | en",
        "dd-MM-yyyy HH:mm:ss | en",
        "M/d/yy, h:mm:ss a | en",
        "d.M.yyyy H.mm.ss | en",
        "dd.MM.yy HH:mm:ss | en",
        "HH:mm:ss dd/MM/yyyy | en",
        "HH:mm:ss MMM d, yyyy | en",
        "dd-MMM-yy HH:mm:ss | en",
        "'['dd/MMM/yyyy:HH:mm:ss Z']' | en",
        "EEE, dd MMM yyyy HH:mm:ss z | en",
        "EEE MMM d HH:mm:ss z yyyy | en",
        "EEE MMM d HH:mm:ss yyyy | en",
        "EEE MMM dd yyyy HH:mm:ss 'GMT'Z (zzzz) | en",
        "EEEE, MMMM d'th', yyyy 'at' h:mm:ss a | en",
        "MMM d HH:mm:ss | en",
        "d. MMMM yyyy HH:mm:ss 'Uhr' | de",
        "EEE d MMM yyyy HH:mm:ss | fr",
        "d 'de' MMMM 'de' yyyy, H:mm:ss | es",
        "yyyy年M月d日 H:mm:ss | ja"
      })
  void readsEverySpellingOfADate(String pattern, String language) {
    DateTimeFormatter format =
        DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag(language));
    ZonedDateTime first = ZonedDateTime.of(2024, 4, 30, 23, 59, 5, 0, ZoneId.of("Europe/Paris"));
    String rows =
        "%s;90|%s;30|%s;150"
            .formatted(
                format.format(first),
                format.format(first.plusSeconds(60)),
                format.format(first.plusSeconds(150_000)));
    assertLog(read("arrival;service|" + rows), 0, 60, 150_000);
    assertLog(read(rows), 0, 60, 150_000);
  }

  @Test
  void keepsNumbersInTheirOwnUnit() throws Exception {
    Path path = folder.resolve("minutes.csv");
    Files.writeString(
        path,
        "Arrival (min)\tService (min)\r\n7\t90\r\n8,5\t30\r\n1 234\t150\r\n",
        StandardCharsets.UTF_16);
    assertLog(requestLog(path.toString()), 7, 8.5, 1234);
    assertThat(requestLog(path).name()).contains("times are in min");
    assertThat(empirical(requestLog(path).column("service")).mean()).isEqualTo(90);
  }

  @Test
  void saysWhatItRead() {
    assertThat(
            String.join(
                " ", Expect.notesOf(() -> read("23:59:50,5|0:00:10,5|0:00:05,5|0:00:20,5"))))
        .contains(
            "log.csv", "column 1", "midnight", "\"column 2\" in seconds", "23:59:50", "sorted");
    String text = "Calls|Date;Time;Talk (min)|07.04.2025;9:00;2|07.04.2025;9:05;|Total;;2";
    assertThat(Expect.notesOf(() -> read(text)))
        .singleElement()
        .asString()
        .contains("\"Date + Time\"", "\"Talk (min)\"", "2025-04-07 09:00:00")
        .contains("above the table: line 1", "kept as arrivals: line 4", "footer: line 5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "arrival,service|13/02/2024 9:00,5|02/14/2024 9:00,5 > line 3 > order",
        "arrival,service|2023-02-28 9:00,5|2023-02-29 9:00,5 > line 3 > 2023-02-29",
        "arrival,service|Feb 28 9:00,5|Mar 1 9:00,5 > line 3 > year",
        "arrival,service|2024-03-01 9:00Z,5|2024-03-01 9:05,5 > line 3 > offset",
        "arrival,service|2024-03-01 9:00,5|9:05,5 > line 3 > date",
        "arrival,service|9:00,5|16:50,5|9:05,5|9:10,5 > line 4 > next day",
        "agent,time,duration|A,7:00,5|A,19:30,5|B,7:10,5|B,19:00,5 > line 4 > next day",
        "day,time,duration|Mon,9:00,5|Tue,9:30,5 > several days > dates",
        "arrival (s),service (weeks)|0,5 > service (weeks) > not known",
        "arrival,service_weeks|0,5 > service_weeks > not known",
        "arrival (ms),service (ľs)|0,5 > service (ľs) > not known",
        "arrival,service|0,2 min|1,5 > line 3 > unit",
        "submit,cpu|0,4|3,2 > line 1 > the service times",
        "channel,arrival,service|mail,0,4|#mail,2,3 > line 3 > comment",
        "id queue arrival service|1 a 0 4|2 3 5|3 b 4 5 > line 3 > which cell is empty",
        "arrival,service|9:00,5|9:75,5 > line 3 > 9:75",
        "arrival,service|1,5|9:00,5 > line 3 > a number",
        "arrival,service|1,5|,4|3,5 > line 3 > empty",
        "arrival,service|1,-5 > line 2 > 0 or more",
        "arrival,service|1,5|2,soon > line 3 > soon",
        "arrival,service|1,5 weeks > line 2 > weeks",
        "arrival,service|1,5,2,5 > line 2 > 4 cells",
        "arrival;service|1,500;2 > line 2 > thousands",
        "arrival;service|1;225|2;1.500 > line 3 > thousands",
        "arrival,departure|1,5 > departure > includes the wait",
        "arrival,start,end|1,5,4 > line 2 > before it starts",
        "arrival,service > line 1 > no requests"
      })
  void refusesWithTheLineAndTheCause(String text, String line, String cause) {
    assertRefused(() -> read(text), "log.csv", line, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "Date,Time,Talk (s),Wrap-up (s)|2025-06-16,9:00,80,10|2025-06-16,9:01,30,|2025-06-16,9:02:15,100,50 > Wrap-up (s)",
        "timeStamp,elapsed,label|1741000000000,90000,a|1741000060000,30000,b|1741000135000,150000,c > (ms)",
        "arrival,service|9:00,1:30|9:01,0:30|9:02:15,2:30 > (hh:mm)",
        "arrival,service (min)|0,90|60,30|135,150 > (min)",
        "arrival,service|01/02/2024 23:59,90|02/02/2024 0:00,30|02/02/2024 0:01:15,150 > ambiguous",
        "arrival,service|01/02/2024 23:59,90|01/03/2024 0:00,30|01/03/2024 0:01:15,150 > ambiguous",
        "Visit date,Arrival,Service|2025-02-14,23:59,90|2025-02-15,0:00,30|2025-02-15,0:01:15,150 > Visit date",
        "start,answer,end,duration|9:00:00,9:00:10,9:01:40,100|9:01:00,9:02:00,9:02:30,90|9:02:15,9:03:00,9:05:30,195 > differ",
        "Beginn;Ende|9:00:00;9:01:30|9:01:00;9:01:30|9:02:15;9:04:45 > Ende",
        "arrival,arrived,service|0,1,90|60,61,30|135,136,150 > arrived",
        "\"a \"\"b\"\"\",c+d\\e,f|0,90,1|60,30,1|135,150,1 > no heading",
        "135,150|0,90|60,30 > does not rise"
      },
      quoteCharacter = '`')
  void doubtEndsWithACallThatReadsTheFile(String text, String cause) {
    assertLog(Offers.log(() -> read(text), cause), 0, 60, 135);
  }

  @Test
  void aCallNamesColumnsAndTheirUnits() {
    Path file = folder.resolve("log.csv");
    String text =
        "Tag;Uhr;an;aus;x (min);y|07.04.2025;23:59;23:59;0:00:30;1;30000|08.04.2025;0:00;0:01;0:01:30;0;30000|08.04.2025;0:01:15;0:02;0:04:30;2;30000";
    assertRefused(() -> read(text), "Uhr");
    assertLog(requestLog(file, "Tag + Uhr", "x + y (ms)"), 0, 60, 135);
    assertLog(requestLog(file.toString(), "tag+uhr", "an", "aus"), 0, 60, 135);
    assertLog(Offers.log(() -> requestLog(file, "Uhr", "an", "aus"), "Tag"), 0, 60, 135);
    assertRefused(() -> requestLog(file, "Tag + Zeit", "y"), "\"Zeit\"", "\"Uhr\"");
    assertRefused(() -> requestLog(file, "Tag + Uhr", "y (ticks)"), "ticks", "not known");
    read("t,service|0,90|60,30|75,150");
    assertLog(requestLog(file, "t (gaps)", "service"), 0, 60, 135);
    assertThat(read("Arrival (hh.mm);Service|9.50;5|11.20;7").doubleColumn(0))
        .containsExactly(0.0, 5400.0);
  }

  @Test
  void aLoneMicroSignIsRead() throws Exception {
    Path file = folder.resolve("log.csv");
    Files.write(file, "arrival (s),service (µs)\n0,250\n".getBytes(StandardCharsets.ISO_8859_1));
    assertThat(requestLog(file).doubleColumn("service")).containsExactly(250e-6);
  }

  @Test
  void anUnansweredCallStaysAsAnArrival() {
    Table log = read("arrival,talk time|9:00:00,0:03:00|9:01:10,|9:02:00,n/a|9:03:00,0:01:00");
    assertThat(log.doubleColumn("arrival")).containsExactly(0.0, 70.0, 120.0, 180.0);
    assertThat(log.column("service").countMissing()).isEqualTo(2);
    assertThat(empirical(log.column("service")).mean()).isEqualTo(120);
  }

  @Test
  void aJobOfSlurmCountsOnceAndOnlyIfItRan() throws Exception {
    String text =
        """
        JobID|ReqMem|Submit|Start|End|Elapsed
        41|400M|2025-03-17T10:00:00|2025-03-17T10:05:00|2025-03-18T12:05:00|1-02:00:00
        41.batch|400M|2025-03-17T10:05:00|2025-03-17T10:05:00|2025-03-18T12:05:00|1-02:00:00
        42|400M|2025-03-17T11:00:00|Unknown|Unknown|00:00:00
        """;
    Table log = requestLog(Files.writeString(folder.resolve("sacct.txt"), text));
    assertThat(log.doubleColumn("arrival")).containsExactly(0.0, 3600.0);
    assertThat(log.doubleColumn("service").asDoubleArray()).containsExactly(26 * 3600, Double.NaN);
    assertThat(log.name()).contains("steps of a job: line 3");
  }

  @Test
  void aFileThatIsNoTextOrTooLargeIsNamedAsSuch() throws Exception {
    Path file = folder.resolve("log.csv");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write("arrival,service\n0,4\n".getBytes(StandardCharsets.UTF_8));
    }
    assertRefused(() -> requestLog(file), "log.csv", "compressed");
    assertRefused(() -> network(file), "log.csv", "compressed");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(150_000_001);
    }
    assertRefused(() -> requestLog(file), "150,000,000");
  }

  @Test
  void theLongestLogIsRead() throws Exception {
    Path file = folder.resolve("log.csv");
    Files.writeString(file, "arrival,service\n" + "12345.5,6.25\n".repeat(1_000_000));
    assertThat(requestLog(file).doubleColumn("service").sum()).isEqualTo(6_250_000);
    Files.writeString(file, "1,2\n", StandardOpenOption.APPEND);
    assertRefused(() -> requestLog(file), "1,000,000");
  }

  @Test
  void aColumnOfTextIsNoLaw() {
    assertRefused(
        () -> empirical(queue(1, exponential(1), 2).metrics().column("status")),
        "status",
        "numbers");
  }
}
