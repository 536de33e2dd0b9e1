package qcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static qcs.Expect.assertRefused;
import static qcs.Qcs.*;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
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
        "timestamp,duration|1710493200000,90|1710493260000,30|1710493335000,150",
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
    assertThat(Expect.notesOf(() -> requestLog(path))).isEmpty();
    assertThat(empirical(requestLog(path).column("service")).mean()).isEqualTo(90);
  }

  @Test
  void saysWhatItAssumed() {
    assertThat(
            String.join(
                " ", Expect.notesOf(() -> read("23:59:50,5|0:00:10,5|0:00:05,5|0:00:20,5"))))
        .contains("log.csv", "first column", "midnight", "in seconds", "service (min)", "sorted");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "arrival,service|01/02/2024 9:00,5|02/02/2024 9:00,5 > line 3 > ambiguous",
        "arrival,service|13/02/2024 9:00,5|02/14/2024 9:00,5 > line 3 > order",
        "arrival,service|2023-02-28 9:00,5|2023-02-29 9:00,5 > line 3 > 2023-02-29",
        "arrival,service|Feb 28 9:00,5|Mar 1 9:00,5 > line 3 > year",
        "arrival,service|2024-03-01 9:00Z,5|2024-03-01 9:05,5 > line 3 > offset",
        "arrival,service|2024-03-01 9:00,5|9:05,5 > line 3 > date",
        "arrival,service|9:00,5|16:50,5|9:05,5|9:10,5 > line 4 > next day",
        "arrival,service|9:00,2:30 > line 2 > (mm:ss)",
        "arrival,service|9:00,5|9:75,5 > line 3 > 9:75",
        "arrival,service|1,5|9:00,5 > line 3 > a number",
        "arrival,service|1,5|2,|3,5 > line 3 > empty",
        "arrival,service|1,5|,4|3,5 > line 3 > empty",
        "arrival,service|1,-5 > line 2 > 0 or more",
        "arrival,service|1,NaN > line 2 > NaN",
        "arrival,service|1,5 weeks > line 2 > weeks",
        "arrival,service|1,5,2,5 > line 2 > 4 cells",
        "arrival;service|1,500;2 > line 2 > thousands",
        "arrival;service|1;225|2;1.500 > line 3 > thousands",
        "arrival,departure|1,5 > line 1 > includes the wait",
        "arrival,start,end|1,5,4 > line 2 > before it starts",
        "arrival,arrived,service|1,1,5 > line 1 > rename",
        "arrival,service > line 1 > no requests",
        "5,1|3,2|4,3 > line 1 > does not rise",
        "1,n/a|3,2 > line 1 > no header",
        "a,b,c|1,2,3 > line 1 > no header"
      })
  void refusesWithTheLineAndTheCause(String text, String line, String cause) {
    assertRefused(() -> read(text), "log.csv", line, cause);
  }

  @Test
  void aColumnOfTextIsNoLaw() {
    assertRefused(
        () -> empirical(queue(1, exponential(1), 2).metrics().column("status")),
        "status",
        "numbers");
  }
}
