<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<extra-origin>Model-translated, and not reviewed by a native speaker.</extra-origin>
<context>
<name>Polewright</name>
<message>
<source>Crossover</source>
<translation>Weiche</translation>
</message>
<message>
<source>The drivers' phases</source>
<translation>Die Phasen der Chassis</translation>
</message>
<message>
<source>Step response</source>
<translation>Sprungantwort</translation>
</message>
<message>
<source>The crossovers</source>
<translation>Die Weichen</translation>
</message>
<message>
<source>%1 Hz</source>
<translation>%1 Hz</translation>
</message>
<message>
<source>Predicted decay</source>
<translation>Erwartetes Abklingen</translation>
</message>
<message>
<source>Before</source>
<translation>Vorher</translation>
</message>
<message>
<source>After</source>
<translation>Nachher</translation>
</message>
<message>
<source>Off</source>
<translation>Aus</translation>
</message>
<message>
<source>Minimum</source>
<translation>Minimal</translation>
</message>
<message>
<source>Magnitude only</source>
<translation>Nur Betrag</translation>
</message>
<message>
<source>Mixed</source>
<translation>Gemischt</translation>
</message>
<message>
<source>Preset</source>
<translation>Vorgabe</translation>
</message>
<message>
<source>Sets the target and every setting here to a starting point</source>
<translation>Setzt das Ziel und jede Einstellung hier auf einen Ausgangspunkt</translation>
</message>
<message>
<source>None</source>
<translation>Keine</translation>
</message>
<message>
<source>Octaves</source>
<translation>Oktaven</translation>
</message>
<message>
<source>Automatic</source>
<translation>Automatisch</translation>
</message>
<message>
<source>1/6, then 1/3</source>
<translation>1/6, dann 1/3</translation>
</message>
<message>
<source>Any player</source>
<translation>Beliebiger Player</translation>
</message>
<message>
<source>Device</source>
<translation>Gerät</translation>
</message>
<message>
<source>Sets the kind and number of filters, their ranges and the rate, and the export with them</source>
<translation>Legt Art und Zahl der Filter, ihre Bereiche und die Abtastrate fest, und damit auch den Export</translation>
</message>
<message>
<source>Off axis</source>
<translation>Außer Achse</translation>
</message>
<message>
<source>Directivity</source>
<translation>Abstrahlung</translation>
</message>
<message>
<source>Loudspeaker</source>
<translation>Lautsprecher</translation>
</message>
<message>
<source>View</source>
<translation>Ansicht</translation>
</message>
<message>
<source>As designed</source>
<translation>Wie entworfen</translation>
</message>
<message>
<source>%1, as measured</source>
<translation>%1, wie gemessen</translation>
</message>
<message>
<source>Horizontal</source>
<translation>Horizontal</translation>
</message>
<message>
<source>Vertical</source>
<translation>Vertikal</translation>
</message>
<message>
<source>The axis</source>
<translation>Die Achse</translation>
</message>
<message>
<source>The window</source>
<translation>Das Hörfenster</translation>
</message>
<message>
<source>Window and power</source>
<translation>Hörfenster und Leistung</translation>
</message>
<message>
<source>All three</source>
<translation>Alle drei</translation>
</message>
<message>
<source>Room equalizer</source>
<translation>Raumentzerrer</translation>
</message>
<message>
<source>A finished equalizer for the inputs, in front of the crossovers</source>
<translation>Ein fertiger Entzerrer für die Eingänge, vor den Weichen</translation>
</message>
<message>
<source>From a file…</source>
<translation>Aus einer Datei…</translation>
</message>
<message>
<source>%1 takes the mean error from %2 to %3 dB, between %4 and %5 Hz.</source>
<translation>%1 senkt den mittleren Fehler von %2 auf %3 dB, zwischen %4 und %5 Hz.</translation>
</message>
<message>
<source>It needs a preamp of %1 dB.</source>
<translation>Dazu gehört eine Vorverstärkung von %1 dB.</translation>
</message>
<message>
<source>It needs no preamp.</source>
<translation>Es ist keine Vorverstärkung nötig.</translation>
</message>
<message>
<source>This measurement is simulated.</source>
<translation>Diese Messung ist simuliert.</translation>
</message>
<message>
<source>%1 loudspeakers</source>
<translation>%1 Lautsprecher</translation>
</message>
<message>
<source>Saved %1, for %2. Set your player's preamp to %3 dB.</source>
<translation>%1 wurde gespeichert, für %2. Stellen Sie die Vorverstärkung Ihres Players auf %3 dB.</translation>
</message>
<message>
<source>%1: trim %2 dB, delay %3 ms.</source>
<translation>%1: Pegelabgleich %2 dB, Verzögerung %3 ms.</translation>
</message>
<message>
<source>Views of the design</source>
<translation>Ansichten des Entwurfs</translation>
</message>
<message>
<source>Pin</source>
<translation>Anheften</translation>
</message>
<message>
<source>Save coefficients…</source>
<translation>Koeffizienten speichern…</translation>
</message>
<message>
<source>Equalize</source>
<translation>Entzerren</translation>
</message>
<message>
<source>Methods</source>
<translation>Methoden</translation>
</message>
<message>
<source>Result</source>
<translation>Ergebnis</translation>
</message>
<message>
<source>Move poles</source>
<translation>Pole ziehen</translation>
</message>
<message>
<source>Sections</source>
<translation>Sektionen</translation>
</message>
<message>
<source>Poles and zeros</source>
<translation>Pole und Nullstellen</translation>
</message>
<message>
<source>Coefficients</source>
<translation>Koeffizienten</translation>
</message>
<message>
<source>How many?</source>
<translation>Wie viele?</translation>
</message>
<message>
<source>Whole system</source>
<translation>Ganzes System</translation>
</message>
<message>
<source>Design the subwoofers together</source>
<translation>Subwoofer gemeinsam entwerfen</translation>
</message>
<message>
<source>Together they can even out every seat, which one equalizer for each cannot</source>
<translation>Gemeinsam können sie jeden Platz ausgleichen, was ein Equalizer für jeden nicht kann</translation>
</message>
<message>
<source>Keeps this design as it is, to see and hear it beside later ones</source>
<translation>Hält diesen Entwurf fest, um ihn neben späteren zu sehen und zu hören</translation>
</message>
<message>
<source>Saving…</source>
<translation>Wird gespeichert…</translation>
</message>
<message>
<source>Edit filters</source>
<translation>Filter bearbeiten</translation>
</message>
<message>
<source>Each driver is brought to its crossover's slopes, and all are refined on their sum.</source>
<translation>Jedes Chassis wird auf die Flanken seiner Weiche gebracht, und alle werden an ihrer Summe verfeinert.</translation>
</message>
<message>
<source>The bass of all outputs is designed together, for the sum at every seat.</source>
<translation>Der Bass aller Ausgänge wird gemeinsam entworfen, für die Summe an jedem Platz.</translation>
</message>
<message>
<source>Each method spends the same number of filters in its own way. Keep the one that is chosen, or choose another under Methods.</source>
<translation>Jede Methode setzt gleich viele Filter auf ihre Weise ein. Behalten Sie die gewählte oder wählen Sie unter Methoden eine andere.</translation>
</message>
<message>
<source>Next: the result</source>
<translation>Weiter: das Ergebnis</translation>
</message>
<message>
<source>Next: listen</source>
<translation>Weiter: anhören</translation>
</message>
<message>
<source>That is by itself: it is then refined with the others, under Whole system.</source>
<translation>Das gilt für dieses Chassis allein: Es wird danach unter „Ganzes System“ mit den anderen verfeinert.</translation>
</message>
<message>
<source>That is by itself: its bass is then designed anew with the others, under Whole system.</source>
<translation>Das gilt für ihn allein: Sein Bass wird danach unter „Ganzes System“ mit den anderen neu entworfen.</translation>
</message>
<message>
<source>Pin %1: %2</source>
<translation>Angeheftet %1: %2</translation>
</message>
<message>
<source>Pinned. It stays in the table and the plots, and can be heard and exported.</source>
<translation>Angeheftet. Der Entwurf bleibt in Tabelle und Diagrammen und lässt sich anhören und exportieren.</translation>
</message>
<message>
<source>Polewright filter file (*.json)</source>
<translation>Polewright-Filterdatei (*.json)</translation>
</message>
<message>
<source>The parallel filter as a table (*.csv)</source>
<translation>Das Parallelfilter als Tabelle (*.csv)</translation>
</message>
<message>
<source>Save coefficients</source>
<translation>Koeffizienten speichern</translation>
</message>
<message>
<source>equalizer</source>
<translation>equalizer</translation>
</message>
<message>
<source>Add</source>
<translation>Hinzufügen</translation>
</message>
<message>
<source>Remove</source>
<translation>Entfernen</translation>
</message>
<message>
<source>Optimize the rest</source>
<translation>Rest optimieren</translation>
</message>
<message>
<source>%1 Hz, %2 dB, Q %3</source>
<translation>%1 Hz, %2 dB, Q %3</translation>
</message>
<message>
<source>The width of the chosen filter</source>
<translation>Die Breite des gewählten Filters</translation>
</message>
<message>
<source>Parametric filters</source>
<translation>Parametrische Filter</translation>
</message>
<message>
<source>Optimizing the rest</source>
<translation>Der Rest wird optimiert</translation>
</message>
<message>
<source>Adds a filter where the largest error is</source>
<translation>Fügt dort ein Filter hinzu, wo der Fehler am größten ist</translation>
</message>
<message>
<source>Finds the best values for the filters that are on and not locked</source>
<translation>Sucht die besten Werte für die Filter, die eingeschaltet und nicht gesperrt sind</translation>
</message>
<message>
<source>Drag a filter's circle for its frequency and gain, and the small ones beside it for its Q.</source>
<translation>Ziehen Sie den Kreis eines Filters für Frequenz und Pegel, die kleinen daneben für Q.</translation>
</message>
<message>
<source>There is room for %1 filters. Remove one first.</source>
<translation>Es ist Platz für %1 Filter. Entfernen Sie zuerst eines.</translation>
</message>
<message numerus="yes">
<source>%n filter(s), mean error %1 dB</source>
<translation>
<numerusform>%n Filter, mittlerer Fehler %1 dB</numerusform>
<numerusform>%n Filter, mittlerer Fehler %1 dB</numerusform>
</translation>
</message>
<message>
<source>"%1" is not a number.</source>
<translation>„%1“ ist keine Zahl.</translation>
</message>
<message>
<source>On</source>
<translation>Ein</translation>
</message>
<message>
<source>Type</source>
<translation>Typ</translation>
</message>
<message>
<source>Frequency (Hz)</source>
<translation>Frequenz (Hz)</translation>
</message>
<message>
<source>Gain (dB)</source>
<translation>Verstärkung (dB)</translation>
</message>
<message>
<source>Q</source>
<translation>Q</translation>
</message>
<message>
<source>Locked</source>
<translation>Fixiert</translation>
</message>
<message>
<source>Optimizing the rest leaves it as it is</source>
<translation>Das Optimieren des Rests lässt es unverändert</translation>
</message>
<message>
<source>The sections run side by side and add up with their phases, so a section's peak can make a dip in the sum.</source>
<translation>Die Sektionen laufen nebeneinander und addieren sich mit ihren Phasen. Die Spitze einer Sektion kann daher in der Summe eine Senke ergeben.</translation>
</message>
<message>
<source>Spread out the bass</source>
<translation>Den Bass spreizen</translation>
</message>
<message>
<source>Warps the plane so that 1 kHz lies at the top of the circle</source>
<translation>Verzerrt die Ebene so, dass 1 kHz oben auf dem Kreis liegt</translation>
</message>
<message>
<source>Poles inside the circle are stable. Zeros inside it mean minimum phase.</source>
<translation>Pole innerhalb des Kreises sind stabil. Nullstellen darin bedeuten Minimalphase.</translation>
</message>
<message>
<source>The zeros of so long an FIR part are left out.</source>
<translation>Die Nullstellen eines so langen FIR-Teils werden nicht gezeigt.</translation>
</message>
<message>
<source>Error against sections</source>
<translation>Fehler über der Zahl der Sektionen</translation>
</message>
<message>
<source>Trying other numbers of sections</source>
<translation>Andere Sektionszahlen werden erprobt</translation>
</message>
<message>
<source>Where a curve levels off, more sections gain nothing: the limits and the seats decide what is left.</source>
<translation>Wo eine Kurve abflacht, bringen mehr Sektionen nichts: Die Grenzen und die Sitzplätze bestimmen, was übrig bleibt.</translation>
</message>
<message>
<source>The sum at every seat</source>
<translation>Die Summe an jedem Platz</translation>
</message>
<message>
<source>Inverted</source>
<translation>Invertiert</translation>
</message>
<message>
<source>Output</source>
<translation>Ausgang</translation>
</message>
<message>
<source>Delay (ms)</source>
<translation>Verzög. (ms)</translation>
</message>
<message>
<source>Crossover (Hz)</source>
<translation>Trennfrequenz (Hz)</translation>
</message>
<message>
<source>Polarity</source>
<translation>Polarität</translation>
</message>
<message>
<source>The design keeps a locked value, and chooses the others</source>
<translation>Der Entwurf behält einen fixierten Wert und wählt die anderen</translation>
</message>
<message>
<source>Gains and delays count from those of %1. What you change is locked, and the equalizers and all else are designed anew around it. For more or less bass, change the target.</source>
<translation>Pegel und Verzögerungen zählen ab denen von %1. Was Sie ändern, wird fixiert, und die Entzerrer und alles andere werden darum herum neu entworfen. Für mehr oder weniger Bass ändern Sie die Zielkurve.</translation>
</message>
<message>
<source>Choose which methods are shown</source>
<translation>Wählen, welche Methoden gezeigt werden</translation>
</message>
<message>
<source>Its rank, and its mean distance from the correction that the limits allow</source>
<translation>Ihr Rang, und ihr mittlerer Abstand von der Korrektur, die die Grenzen erlauben</translation>
</message>
<message>
<source>Change any method's poles or filters in the third tab, or choose this and type poles.</source>
<translation>Ändern Sie im dritten Reiter die Pole oder Filter einer Methode, oder wählen Sie dies und geben Sie Pole ein.</translation>
</message>
<message>
<source>failed</source>
<translation>gescheitert</translation>
</message>
<message numerus="yes">
<source>%n section(s)</source>
<translation>
<numerusform>%n Sektion</numerusform>
<numerusform>%n Sektionen</numerusform>
</translation>
</message>
<message>
<source>Comparison of the methods</source>
<translation>Vergleich der Methoden</translation>
</message>
<message>
<source>Method</source>
<translation>Methode</translation>
</message>
<message>
<source>Fit (dB)</source>
<translation>Anpassung (dB)</translation>
</message>
<message>
<source>Error (dB)</source>
<translation>Fehler (dB)</translation>
</message>
<message>
<source>RMS error</source>
<translation>RMS-Fehler</translation>
</message>
<message>
<source>Preamp (dB)</source>
<translation>Vorverst. (dB)</translation>
</message>
<message>
<source>Seats (dB)</source>
<translation>Plätze (dB)</translation>
</message>
<message>
<source>Others (dB)</source>
<translation>Andere (dB)</translation>
</message>
<message>
<source>Own settings</source>
<translation>Eigene Werte</translation>
</message>
<message>
<source>The mean distance from the correction that the limits allow. Lower is better</source>
<translation>Der mittlere Abstand von der Korrektur, die die Grenzen erlauben. Kleiner ist besser</translation>
</message>
<message>
<source>The mean distance from the target. Lower is better</source>
<translation>Der mittlere Abstand vom Ziel. Kleiner ist besser</translation>
</message>
<message>
<source>The error of level and phase together, where the target is 1</source>
<translation>Der Fehler von Pegel und Phase zusammen, wobei das Ziel 1 ist</translation>
</message>
<message>
<source>How far the volume must come down so that the boosts cannot clip</source>
<translation>Wie weit die Lautstärke sinken muss, damit die Anhebungen nicht übersteuern</translation>
</message>
<message>
<source>The error at each measured seat by itself, on average</source>
<translation>Der Fehler an jedem gemessenen Platz für sich, im Mittel</translation>
</message>
<message>
<source>The error to expect at seats that were not measured</source>
<translation>Der Fehler, der an nicht gemessenen Plätzen zu erwarten ist</translation>
</message>
<message>
<source>Remove this equalizer</source>
<translation>Diesen Equalizer entfernen</translation>
</message>
<message>
<source>Misses</source>
<translation>Abweichungen</translation>
</message>
<message>
<source>Overlaid</source>
<translation>Überlagert</translation>
</message>
<message>
<source>Stacked</source>
<translation>Gestapelt</translation>
</message>
<message>
<source>The chosen one, large</source>
<translation>Die gewählte, groß</translation>
</message>
<message>
<source>Side by side, in one plot, or one below the other</source>
<translation>Nebeneinander, in einem Diagramm oder untereinander</translation>
</message>
<message>
<source>Places</source>
<translation>Standorte</translation>
</message>
<message>
<source>Keep only the chosen places</source>
<translation>Nur die gewählten Standorte behalten</translation>
</message>
<message>
<source>Rank the places</source>
<translation>Standorte bewerten</translation>
</message>
<message>
<source>Subwoofers that you have</source>
<translation>Vorhandene Subwoofer</translation>
</message>
<message>
<source>Removes the other subwoofers from the system. Undo brings them back</source>
<translation>Entfernt die anderen Subwoofer aus dem System. „Rückgängig“ holt sie zurück</translation>
</message>
<message>
<source>Where should the subwoofers stand? Describe each place that you could use as a subwoofer, and measure one there. Every combination is then designed, and ranked by its result.</source>
<translation>Wo sollen die Subwoofer stehen? Beschreiben Sie jeden möglichen Standort als Subwoofer und messen Sie dort einen. Jede Kombination wird dann entworfen und nach ihrem Ergebnis eingeordnet.</translation>
</message>
<message>
<source>Ranking the places</source>
<translation>Standorte werden bewertet</translation>
</message>
<message>
<source>%1 Hz, Q %2</source>
<translation>%1 Hz, Q %2</translation>
</message>
<message>
<source>Poles</source>
<translation>Pole</translation>
</message>
<message>
<source>Drag a pole sideways to move it, and upward to narrow it. A double click adds one, and a right click removes one. With the keyboard: Space, the arrows, Plus and Delete.</source>
<translation>Ziehen Sie einen Pol seitwärts, um ihn zu verschieben, und nach oben, um ihn schmaler zu machen. Ein Doppelklick fügt einen hinzu, ein Rechtsklick entfernt einen. Mit der Tastatur: Leertaste, Pfeile, Plus und Entf.</translation>
</message>
<message numerus="yes">
<source>%n section(s), mean error %1 dB</source>
<translation>
<numerusform>%n Sektion, mittlerer Fehler %1 dB</numerusform>
<numerusform>%n Sektionen, mittlerer Fehler %1 dB</numerusform>
</translation>
</message>
<message>
<source>The result in words</source>
<translation>Das Ergebnis in Worten</translation>
</message>
<message>
<source>Changing it makes it your own, under Manual</source>
<translation>Eine Änderung macht daraus Ihren eigenen Entwurf, unter Manuell</translation>
</message>
<message>
<source>Start from</source>
<translation>Ausgehen von</translation>
</message>
<message>
<source>Predicted sum</source>
<translation>Vorhergesagte Summe</translation>
</message>
<message>
<source>What each output is set to</source>
<translation>Wie jeder Ausgang eingestellt ist</translation>
</message>
<message>
<source>All seats</source>
<translation>Alle Plätze</translation>
</message>
<message>
<source>Views of the system</source>
<translation>Ansichten des Systems</translation>
</message>
<message>
<source>Sum</source>
<translation>Summe</translation>
</message>
<message>
<source>Offsets</source>
<translation>Versatz</translation>
</message>
<message>
<source>By hand</source>
<translation>Von Hand</translation>
</message>
<message>
<source>Trade-off</source>
<translation>Abwägung</translation>
</message>
<message>
<source>Decay</source>
<translation>Abklingen</translation>
</message>
<message>
<source>Placement</source>
<translation>Aufstellung</translation>
</message>
<message>
<source>Input</source>
<translation>Eingang</translation>
</message>
<message>
<source>Seat</source>
<translation>Platz</translation>
</message>
<message>
<source>Predicting the sums</source>
<translation>Summen werden berechnet</translation>
</message>
<message>
<source>Angle</source>
<translation>Winkel</translation>
</message>
<message>
<source>All angles</source>
<translation>Alle Winkel</translation>
</message>
<message>
<source>Playing together</source>
<translation>Gemeinsam spielend</translation>
</message>
<message>
<source>Evenness against lost output</source>
<translation>Gleichmäßigkeit gegen Pegelverlust</translation>
</message>
<message>
<source>How even the bass is</source>
<translation>Wie gleichmäßig der Bass ist</translation>
</message>
<message>
<source>Output to spend (dB)</source>
<translation>Einzusetzender Pegel (dB)</translation>
</message>
<message>
<source>Takes the design that does best at the measured seats and at those left out</source>
<translation>Nimmt den Entwurf, der an den gemessenen und den ausgelassenen Plätzen am besten abschneidet</translation>
</message>
<message>
<source>Louder</source>
<translation>Lauter</translation>
</message>
<message>
<source>More even</source>
<translation>Gleichmäßiger</translation>
</message>
<message>
<source>All %1 channels are exported. Furthest from the design, or with the least headroom:</source>
<translation>Alle %1 Kanäle werden exportiert. Am weitesten vom Entwurf entfernt oder mit der geringsten Reserve:</translation>
</message>
<message>
<source>The equalizer as exported</source>
<translation>Der Equalizer wie exportiert</translation>
</message>
<message>
<source>The export's difference from the design</source>
<translation>Die Abweichung des Exports vom Entwurf</translation>
</message>
<message>
<source>Export</source>
<translation>Exportieren</translation>
</message>
<message>
<source>The plots show the equalizer as your player's arithmetic will run it, preamp included.</source>
<translation>Die Diagramme zeigen den Equalizer so, wie ihn die Arithmetik Ihres Players ausführt, samt Vorverstärkung.</translation>
</message>
<message>
<source>Equalizer</source>
<translation>Equalizer</translation>
</message>
<message>
<source>Your design, or one that you pinned or imported</source>
<translation>Ihr Entwurf oder einer, den Sie angeheftet oder importiert haben</translation>
</message>
<message>
<source>The adopted method</source>
<translation>Die gewählte Methode</translation>
</message>
<message>
<source>To load it</source>
<translation>So laden Sie ihn</translation>
</message>
<message>
<source>Working out the export</source>
<translation>Der Export wird berechnet</translation>
</message>
<message>
<source>Export…</source>
<translation>Exportieren…</translation>
</message>
<message>
<source>Export %1…</source>
<translation>„%1“ exportieren…</translation>
</message>
<message>
<source>Working it out…</source>
<translation>Wird berechnet…</translation>
</message>
<message>
<source>All files (*)</source>
<translation>Alle Dateien (*)</translation>
</message>
<message>
<source>Replace %1?</source>
<translation>%1 ersetzen?</translation>
</message>
<message>
<source>Wrote %1. Load it as told above, and save the project to keep your measurements.</source>
<translation>%1 wurde geschrieben. Laden Sie es wie oben beschrieben, und speichern Sie das Projekt, um Ihre Messungen zu behalten.</translation>
</message>
<message>
<source>Use on this computer…</source>
<translation>Auf diesem Computer verwenden…</translation>
</message>
<message>
<source>Shows what it would change, and then puts the equalizer into the player, with a backup</source>
<translation>Zeigt, was sich ändern würde, und richtet dann den Equalizer im Player ein, mit einer Sicherung</translation>
</message>
<message>
<source>Takes the equalizer out of the player, and puts its files back as they were</source>
<translation>Entfernt den Equalizer aus dem Player und stellt dessen Dateien wieder her</translation>
</message>
<message>
<source>Setting up the player</source>
<translation>Der Player wird eingerichtet</translation>
</message>
<message>
<source>Remove from %1…</source>
<translation>Aus %1 entfernen…</translation>
</message>
<message>
<source>The configuration that CamillaDSP runs</source>
<translation>Die Konfiguration, mit der CamillaDSP läuft</translation>
</message>
<message>
<source>Use it in %1</source>
<translation>In %1 verwenden</translation>
</message>
<message>
<source>Install</source>
<translation>Installieren</translation>
</message>
<message>
<source>Remove it from %1</source>
<translation>Aus %1 entfernen</translation>
</message>
<message>
<source>Put %1 back as it was.</source>
<translation>%1 wiederherstellen.</translation>
</message>
<message>
<source>%1, custom</source>
<translation>%1, anderes Gerät</translation>
</message>
<message>
<source>Your player</source>
<translation>Ihr Player</translation>
</message>
<message>
<source>The program or the device that will run the equalizer</source>
<translation>Das Programm oder Gerät, auf dem der Equalizer laufen soll</translation>
</message>
<message>
<source>The values to type in</source>
<translation>Die einzugebenden Werte</translation>
</message>
<message>
<source>All filters</source>
<translation>Alle Filter</translation>
</message>
<message>
<source>%1 (minimum phase)</source>
<translation>%1 (minimalphasig)</translation>
</message>
<message>
<source>One reversed</source>
<translation>Eines verpolt</translation>
</message>
<message>
<source>Targets</source>
<translation>Ziele</translation>
</message>
<message>
<source>Phase (degrees)</source>
<translation>Phase (Grad)</translation>
</message>
<message>
<source>Time (ms)</source>
<translation>Zeit (ms)</translation>
</message>
<message>
<source>Step (% of the peak)</source>
<translation>Sprung (% der Spitze)</translation>
</message>
<message>
<source>Measured together</source>
<translation>Gemeinsam gemessen</translation>
</message>
<message>
<source>Their sum, with the offset</source>
<translation>Ihre Summe, mit dem Versatz</translation>
</message>
<message>
<source>Merged</source>
<translation>Zusammengefügt</translation>
</message>
<message>
<source>Far field</source>
<translation>Fernfeld</translation>
</message>
<message>
<source>Cone</source>
<translation>Membran</translation>
</message>
<message>
<source>Port</source>
<translation>Reflexrohr</translation>
</message>
<message>
<source>It ends after %1 ms, and so is valid from %2 Hz up.</source>
<translation>Sie endet nach %1 ms und gilt daher ab %2 Hz.</translation>
</message>
<message>
<source>Gated at %1 ms, and so valid from %2 Hz up.</source>
<translation>Bei %1 ms gefenstert und daher ab %2 Hz gültig.</translation>
</message>
<message>
<source>the average is level-matched</source>
<translation>der Mittelwert ist pegelangeglichen</translation>
</message>
<message>
<source>These lie up to %1 dB apart. Check that they are of one loudspeaker.</source>
<translation>Diese liegen bis zu %1 dB auseinander. Prüfen Sie, ob sie von einem Lautsprecher stammen.</translation>
</message>
<message>
<source>%1 is a frequency response without phase. Only its minimum phase is known.</source>
<translation>%1 ist ein Frequenzgang ohne Phase. Nur seine Minimalphase ist bekannt.</translation>
</message>
<message>
<source>A delay of %1 ms is taken out.</source>
<translation>Eine Laufzeit von %1 ms ist herausgerechnet.</translation>
</message>
<message>
<source>Group delay (ms)</source>
<translation>Gruppenlaufzeit (ms)</translation>
</message>
<message>
<source>Level (dB below the peak)</source>
<translation>Pegel (dB unter der Spitze)</translation>
</message>
<message>
<source>Amplitude (% of the peak)</source>
<translation>Amplitude (% der Spitze)</translation>
</message>
<message>
<source>Time after the arrival (ms)</source>
<translation>Zeit nach dem Eintreffen (ms)</translation>
</message>
<message>
<source>Mains</source>
<translation>Hauptlautsprecher</translation>
</message>
<message>
<source>Subwoofer</source>
<translation>Subwoofer</translation>
</message>
<message>
<source>Sum as it is</source>
<translation>Jetzige Summe</translation>
</message>
<message>
<source>Level (%1)</source>
<translation>Pegel (%1)</translation>
</message>
<message>
<source>the first slice, and fainter that after %1 ms</source>
<translation>der erste Schnitt, und blasser der nach %1 ms</translation>
</message>
<message>
<source>the time to fall by 20 dB</source>
<translation>die Zeit für einen Abfall um 20 dB</translation>
</message>
<message>
<source>RT60 (s)</source>
<translation>RT60 (s)</translation>
</message>
<message>
<source>These are means over the positions.</source>
<translation>Dies sind Mittelwerte über die Positionen.</translation>
</message>
<message>
<source>Modes</source>
<translation>Moden</translation>
</message>
<message>
<source>No resonance stands out between 15 and 250 Hz.</source>
<translation>Zwischen 15 und 250 Hz sticht keine Resonanz hervor.</translation>
</message>
<message>
<source>The decay is the time to fall by 60 dB. The level is that of the mode alone, over the octave around it.</source>
<translation>Die Abklingzeit gilt für einen Abfall um 60 dB. Der Pegel ist der der Mode allein, bezogen auf die Oktave um sie herum.</translation>
</message>
<message>
<source>Target</source>
<translation>Ziel</translation>
</message>
<message>
<source>%1 (ours)</source>
<translation>%1 (eigene)</translation>
</message>
<message>
<source>Mean error (dB)</source>
<translation>Mittlerer Fehler (dB)</translation>
</message>
<message>
<source>dB</source>
<translation>dB</translation>
</message>
<message>
<source>Miss (dB)</source>
<translation>Abweichung (dB)</translation>
</message>
<message>
<source>Miss, %1 dB apart</source>
<translation>Abweichung, %1 dB Abstand</translation>
</message>
<message>
<source>Level, %1 dB apart</source>
<translation>Pegel, um %1 dB versetzt</translation>
</message>
<message>
<source>Miss of the wanted correction, in dB against Hz</source>
<translation>Abweichung von der gewünschten Korrektur, in dB über Hz</translation>
</message>
<message>
<source>%1 dB</source>
<translation>%1 dB</translation>
</message>
<message>
<source>No vertical angle was measured. Add some to the system, and measure them.</source>
<translation>Es wurde kein vertikaler Winkel gemessen. Fügen Sie dem System welche hinzu, und messen Sie sie.</translation>
</message>
<message>
<source>No horizontal angle was measured. Add some to the system, and measure them.</source>
<translation>Es wurde kein horizontaler Winkel gemessen. Fügen Sie dem System welche hinzu, und messen Sie sie.</translation>
</message>
<message>
<source>The curves of CTA-2034 take horizontal and vertical angles. Add the other plane to the system, and measure it.</source>
<translation>Die Kurven nach CTA-2034 brauchen horizontale und vertikale Winkel. Fügen Sie dem System die andere Ebene hinzu, und messen Sie sie.</translation>
</message>
<message>
<source>Listening window</source>
<translation>Hörfenster</translation>
</message>
<message>
<source>Vertical angle (degrees)</source>
<translation>Vertikaler Winkel (Grad)</translation>
</message>
<message>
<source>Horizontal angle (degrees)</source>
<translation>Horizontaler Winkel (Grad)</translation>
</message>
<message>
<source>On axis</source>
<translation>Auf Achse</translation>
</message>
<message>
<source>Early reflections</source>
<translation>Frühe Reflexionen</translation>
</message>
<message>
<source>Sound power</source>
<translation>Schallleistung</translation>
</message>
<message>
<source>Estimated in a room</source>
<translation>Im Raum geschätzt</translation>
</message>
<message>
<source>Sound power by the standard's table</source>
<translation>Schallleistung nach der Tabelle der Norm</translation>
</message>
<message>
<source>Directivity index (dB)</source>
<translation>Bündelungsmaß (dB)</translation>
</message>
<message>
<source>%1 cannot be drawn, since this build has no SVG. End it in .png or .pdf.</source>
<translation>%1 kann nicht gezeichnet werden, da diese Ausgabe kein SVG kann. Wählen Sie .png oder .pdf.</translation>
</message>
<message>
<source>%1 names no format that can be drawn. End it in .png, .svg or .pdf.</source>
<translation>%1 nennt kein Format, das sich zeichnen lässt. Lassen Sie den Namen auf .png, .svg oder .pdf enden.</translation>
</message>
<message>
<source>%1. The limits leave %2 dB of error; below is what each fit misses</source>
<translation>%1. Die Grenzen lassen %2 dB Fehler; unten steht, was jede Anpassung verfehlt</translation>
</message>
<message>
<source>in the same colours</source>
<translation>in denselben Farben</translation>
</message>
<message>
<source>%1 dB from the prediction</source>
<translation>%1 dB von der Vorhersage</translation>
</message>
<message>
<source>Through the equalizer</source>
<translation>Durch den Equalizer</translation>
</message>
<message>
<source>FIR part</source>
<translation>FIR-Teil</translation>
</message>
<message>
<source>Real part</source>
<translation>Realteil</translation>
</message>
<message>
<source>Imaginary part</source>
<translation>Imaginärteil</translation>
</message>
<message>
<source>Zeros</source>
<translation>Nullstellen</translation>
</message>
<message>
<source>Noise floor</source>
<translation>Grundrauschen</translation>
</message>
<message>
<source>THD</source>
<translation>THD</translation>
</message>
<message>
<source>Level</source>
<translation>Pegel</translation>
</message>
<message>
<source>Frequency response (SPL)</source>
<translation>Frequenzgang (SPL)</translation>
</message>
<message>
<source>Peaks are notes that boom or glare, and dips are notes that go missing. Where the positions disagree, no equalizer suits them all.</source>
<translation>Spitzen sind Töne, die dröhnen oder stechen, Senken sind Töne, die fehlen. Wo die Positionen voneinander abweichen, passt kein Equalizer für alle.</translation>
</message>
<message>
<source>Phase</source>
<translation>Phase</translation>
</message>
<message>
<source>When each frequency arrives, within its own cycle. The time of flight is taken out.</source>
<translation>Wann jede Frequenz innerhalb ihrer eigenen Periode eintrifft. Die Schalllaufzeit ist herausgerechnet.</translation>
</message>
<message>
<source>Unwrapped phase</source>
<translation>Abgewickelte Phase</translation>
</message>
<message>
<source>The phase without its jumps. The steeper it falls, the later those frequencies come.</source>
<translation>Die Phase ohne ihre Sprünge. Je steiler sie fällt, desto später kommen diese Frequenzen.</translation>
</message>
<message>
<source>Minimum phase</source>
<translation>Minimalphase</translation>
</message>
<message>
<source>The part of the phase that follows from the level. An equalizer mends it along with the level.</source>
<translation>Der Teil der Phase, der aus dem Pegel folgt. Ein Equalizer korrigiert ihn zusammen mit dem Pegel.</translation>
</message>
<message>
<source>Excess phase</source>
<translation>Exzessphase</translation>
</message>
<message>
<source>What crossovers and reflections add to the minimum phase. Where it is flat, an equalizer works best.</source>
<translation>Was Frequenzweichen und Reflexionen zur Minimalphase hinzufügen. Wo sie flach ist, wirkt ein Equalizer am besten.</translation>
</message>
<message>
<source>Group delay</source>
<translation>Gruppenlaufzeit</translation>
</message>
<message>
<source>How late each frequency comes. Peaks in the bass are resonances, and spikes are cancellations.</source>
<translation>Wie spät jede Frequenz kommt. Buckel im Bass sind Resonanzen, Nadeln sind Auslöschungen.</translation>
</message>
<message>
<source>Time</source>
<translation>Zeit</translation>
</message>
<message>
<source>Impulse and gates</source>
<translation>Impuls und Fenster</translation>
</message>
<message>
<source>The direct sound comes first, and the reflections follow. Drag the gates: every view and the equalizer come from what lies between them.</source>
<translation>Zuerst kommt der Direktschall, dann die Reflexionen. Ziehen Sie die Fenstergrenzen: Jede Ansicht und der Entzerrer beruhen auf dem, was dazwischen liegt.</translation>
</message>
<message>
<source>Shows the polarity, and in which order the drivers set in.</source>
<translation>Zeigt die Polarität und in welcher Reihenfolge die Chassis einsetzen.</translation>
</message>
<message>
<source>Energy-time curve (ETC)</source>
<translation>Energie-Zeit-Kurve (ETC)</translation>
</message>
<message>
<source>Each spike is a reflection. It has travelled 34 cm further for each millisecond that it is late.</source>
<translation>Jede Nadel ist eine Reflexion. Je Millisekunde Verspätung hat sie 34 cm mehr zurückgelegt.</translation>
</message>
<message>
<source>Waterfall</source>
<translation>Wasserfall</translation>
</message>
<message>
<source>The sound dies away from the back to the front. A ridge that runs forward is a note that rings on.</source>
<translation>Der Schall klingt von hinten nach vorn ab. Ein Grat, der nach vorn läuft, ist ein Ton, der nachschwingt.</translation>
</message>
<message>
<source>Spectrogram</source>
<translation>Spektrogramm</translation>
</message>
<message>
<source>Time runs upward, and lighter is louder. A tall flame is a note that rings on.</source>
<translation>Die Zeit läuft nach oben, und heller ist lauter. Eine hohe Flamme ist ein Ton, der nachschwingt.</translation>
</message>
<message>
<source>Room</source>
<translation>Raum</translation>
</message>
<message>
<source>Reverberation (RT60)</source>
<translation>Nachhall (RT60)</translation>
</message>
<message>
<source>How long the room rings in each band, after ISO 3382. Living rooms mostly lie between 0.3 and 0.6 s.</source>
<translation>Wie lange der Raum in jedem Band nachklingt, nach ISO 3382. Wohnräume liegen meist zwischen 0,3 und 0,6 s.</translation>
</message>
<message>
<source>Room modes</source>
<translation>Raummoden</translation>
</message>
<message>
<source>Bass notes at which the room resonates. An equalizer tames them well, since they are peaks.</source>
<translation>Basstöne, bei denen der Raum mitschwingt. Ein Equalizer zähmt sie gut, da es Spitzen sind.</translation>
</message>
<message>
<source>Quality</source>
<translation>Qualität</translation>
</message>
<message>
<source>Noise floor (SNR)</source>
<translation>Grundrauschen (SNR)</translation>
</message>
<message>
<source>The response can be trusted where it lies well above the noise. Shaded frequencies are not usable.</source>
<translation>Der Frequenzgang ist verlässlich, wo er deutlich über dem Rauschen liegt. Schattierte Frequenzen sind nicht nutzbar.</translation>
</message>
<message>
<source>Distortion (THD)</source>
<translation>Verzerrung (THD)</translation>
</message>
<message>
<source>Overtones that the loudspeaker adds. No equalizer removes them, and a boost makes them worse.</source>
<translation>Obertöne, die der Lautsprecher hinzufügt. Kein Equalizer entfernt sie, und eine Anhebung verschlimmert sie.</translation>
</message>
<message>
<source>Shaded bands are not usable at one position or more.</source>
<translation>Schattierte Bänder sind an mindestens einer Position unbrauchbar.</translation>
</message>
<message>
<source>This is %1.</source>
<translation>Gezeigt wird %1.</translation>
</message>
<message>
<source>The first %1 positions are shown.</source>
<translation>Gezeigt werden die ersten %1 Positionen.</translation>
</message>
<message>
<source>smoothed to 1/%1 octave</source>
<translation>geglättet auf 1/%1 Oktave</translation>
</message>
<message>
<source>There is no view "%1". Choose one of: %2.</source>
<translation>Es gibt keine Ansicht „%1“. Zur Wahl stehen: %2.</translation>
</message>
<message>
<source>Impedance (Ω)</source>
<translation>Impedanz (Ω)</translation>
</message>
<message>
<source>Impedance</source>
<translation>Impedanz</translation>
</message>
<message>
<source>The peak is the driver's resonance, and the rise its coil. A vented box has two peaks.</source>
<translation>Die Spitze ist die Resonanz des Chassis, der Anstieg seine Spule. Eine Bassreflexbox hat zwei Spitzen.</translation>
</message>
<message>
<source>Phase of the impedance</source>
<translation>Phase der Impedanz</translation>
</message>
<message>
<source>Where it is far from 0 and the impedance is low, an amplifier works hardest.</source>
<translation>Wo sie weit von 0 liegt und die Impedanz niedrig ist, wird ein Verstärker am stärksten belastet.</translation>
</message>
<message>
<source>Adaptive Kautz filter</source>
<translation>Adaptives Kautz-Filter</translation>
</message>
<message>
<source>Coherence</source>
<translation>Kohärenz</translation>
</message>
<message>
<source>Compression (dB)</source>
<translation>Kompression (dB)</translation>
</message>
<message>
<source>THD (%)</source>
<translation>THD (%)</translation>
</message>
<message>
<source>what falls as the level rises is noise</source>
<translation>was bei steigendem Pegel fällt, ist Rauschen</translation>
</message>
<message>
<source>Time (s)</source>
<translation>Zeit (s)</translation>
</message>
<message>
<source>Only the current one of several headphones is designed. Choose it in the list first.</source>
<translation>Von mehreren Kopfhörern wird nur der aktuelle entworfen. Wählen Sie ihn zuerst in der Liste.</translation>
</message>
<message>
<source>A prediction has no noise and no distortion of its own.</source>
<translation>Eine Vorhersage hat weder eigenes Rauschen noch eigene Verzerrung.</translation>
</message>
<message>
<source>impulse responses without a gate of their own: %1</source>
<translation>Impulsantworten ohne eigenes Fenster: %1</translation>
</message>
<message>
<source>level-matched</source>
<translation>pegelangeglichen</translation>
</message>
<message>
<source>timed from the first to arrive</source>
<translation>ab der frühesten Ankunft</translation>
</message>
<message>
<source>each from its own arrival</source>
<translation>jede ab ihrer eigenen Ankunft</translation>
</message>
<message>
<source>%1, predicted</source>
<translation>%1, vorhergesagt</translation>
</message>
<message>
<source>%1, target</source>
<translation>%1, Ziel</translation>
</message>
<message>
<source>Impedances and sound have views of their own.</source>
<translation>Impedanzen und Schall haben getrennte Ansichten.</translation>
</message>
<message>
<source>There is too little memory for it.</source>
<translation>Dafür reicht der Speicher nicht.</translation>
</message>
<message>
<source>This view leaves out %1 curve(s). %2</source>
<translation>Diese Ansicht lässt %1 Kurve(n) aus. %2</translation>
</message>
<message>
<source>%1 was not measured with Polewright's sweep, so its noise and distortion are unknown. Show its level, or measure it.</source>
<translation>%1 wurde nicht mit Polewrights Sweep gemessen, daher sind Rauschen und Verzerrung unbekannt. Zeigen Sie den Pegel an, oder messen Sie selbst.</translation>
</message>
<message>
<source>The distortion of %1 is unknown. It takes a logarithmic sweep of over an octave that stands clear of the noise.</source>
<translation>Die Verzerrung von %1 ist unbekannt. Dafür braucht es einen logarithmischen Sweep über mehr als eine Oktave, der klar über dem Rauschen liegt.</translation>
</message>
<message>
<source>Distortion (%)</source>
<translation>Verzerrung (%)</translation>
</message>
<message>
<source>Harmonic %1</source>
<translation>%1. Harmonische</translation>
</message>
<message>
<source>Positions</source>
<translation>Positionen</translation>
</message>
<message>
<source>Spread</source>
<translation>Streuung</translation>
</message>
<message>
<source>Average</source>
<translation>Mittel</translation>
</message>
<message>
<source>Now</source>
<translation>Jetzt</translation>
</message>
<message>
<source>Bypass</source>
<translation>Bypass</translation>
</message>
<message>
<source>Measured through the equalizer</source>
<translation>Durch den Equalizer gemessen</translation>
</message>
<message>
<source>Predicted</source>
<translation>Vorhergesagt</translation>
</message>
<message>
<source>%1 as exported</source>
<translation>%1 wie exportiert</translation>
</message>
<message>
<source>Design</source>
<translation>Entwurf</translation>
</message>
<message>
<source>%1, less the design</source>
<translation>%1, abzüglich des Entwurfs</translation>
</message>
<message>
<source>Difference (dB)</source>
<translation>Differenz (dB)</translation>
</message>
<message>
<source>At the measured seats</source>
<translation>An den gemessenen Plätzen</translation>
</message>
<message>
<source>At a seat left out</source>
<translation>An einem ausgelassenen Platz</translation>
</message>
<message>
<source>Untouched</source>
<translation>Unbearbeitet</translation>
</message>
<message>
<source>Each by itself</source>
<translation>Jeder für sich</translation>
</message>
<message>
<source>Output lost (dB)</source>
<translation>Pegelverlust (dB)</translation>
</message>
<message>
<source>This design</source>
<translation>Dieser Entwurf</translation>
</message>
<message>
<source>An impulse response of %1 s at %2 Hz</source>
<translation>Eine Impulsantwort von %1 s bei %2 Hz</translation>
</message>
<message>
<source>A frequency response of %1 points</source>
<translation>Ein Frequenzgang mit %1 Punkten</translation>
</message>
<message>
<source>An impedance</source>
<translation>Eine Impedanz</translation>
</message>
<message>
<source>Simulated</source>
<translation>Simuliert</translation>
</message>
<message>
<source>Its own gate: %1</source>
<translation>Eigenes Fenster: %1</translation>
</message>
<message>
<source>Weight %1</source>
<translation>Gewicht %1</translation>
</message>
<message>
<source>Output %1 of %2</source>
<translation>Ausgang %1 von %2</translation>
</message>
<message>
<source>Input %1 of %2</source>
<translation>Eingang %1 von %2</translation>
</message>
<message>
<source>Played at %1 dBFS</source>
<translation>Abgespielt mit %1 dBFS</translation>
</message>
<message>
<source>Timed by a loopback</source>
<translation>Zeitbezug über ein Loopback</translation>
</message>
<message>
<source>Timed by an acoustic reference</source>
<translation>Zeitbezug über eine akustische Referenz</translation>
</message>
<message>
<source>Usable from %1 to %2 Hz</source>
<translation>Nutzbar von %1 bis %2 Hz</translation>
</message>
<message>
<source>Calibrated by %1</source>
<translation>Kalibriert mit %1</translation>
</message>
<message>
<source>Notes: %1</source>
<translation>Notizen: %1</translation>
</message>
<message>
<source>Measured on %1, at %2.</source>
<translation>Gemessen am %1, an %2.</translation>
</message>
<message>
<source>This verified an earlier design, and not the present one.</source>
<translation>Hiermit wurde ein früherer Entwurf geprüft, nicht der jetzige.</translation>
</message>
<message>
<source>Measuring the simulated demo room…</source>
<translation>Der simulierte Demoraum wird gemessen…</translation>
</message>
<message>
<source>Left (simulated)</source>
<translation>Links (simuliert)</translation>
</message>
<message>
<source>Right (simulated)</source>
<translation>Rechts (simuliert)</translation>
</message>
<message>
<source>%1 (simulated)</source>
<translation>%1 (simuliert)</translation>
</message>
<message>
<source>Reading files</source>
<translation>Dateien werden gelesen</translation>
</message>
<message>
<source>adding measurements</source>
<translation>Messungen hinzufügen</translation>
</message>
<message>
<source>In all, %1 files could not be read.</source>
<translation>Insgesamt konnten %1 Dateien nicht gelesen werden.</translation>
</message>
<message>
<source>Imported %1: %2.</source>
<translation>%1 wurde importiert: %2.</translation>
</message>
<message>
<source>%1 names a file outside its folder:
%2
Read that too?</source>
<translation>%1 nennt eine Datei außerhalb seines Ordners:
%2
Diese auch lesen?</translation>
</message>
<message>
<source>Import an equalizer</source>
<translation>Einen Equalizer importieren</translation>
</message>
<message>
<source>Sample rate</source>
<translation>Abtastrate</translation>
</message>
<message>
<source>The file does not tell the rate that its biquads are made for, in Hz.
Most miniDSPs run at 96000.</source>
<translation>Die Datei nennt nicht die Rate in Hz, für die ihre Biquads gemacht sind.
Die meisten miniDSPs laufen mit 96000.</translation>
</message>
<message>
<source>Of %1, the first of %2 channels was read. For another, use File, Open with options.</source>
<translation>Von %1 wurde der erste von %2 Kanälen gelesen. Für einen anderen wählen Sie Datei, Mit Optionen öffnen.</translation>
</message>
<message>
<source>Is this right?</source>
<translation>Stimmt das so?</translation>
</message>
<message>
<source>This is how %1 is understood. Correct it here if need be.</source>
<translation>So wird %1 verstanden. Korrigieren Sie es hier, falls nötig.</translation>
</message>
<message>
<source>Deconvolve this recording…</source>
<translation>Diese Aufnahme entfalten…</translation>
</message>
<message>
<source>Asks for the sweep that was played, and makes the measurement</source>
<translation>Fragt nach dem gespielten Sweep und erstellt die Messung</translation>
</message>
<message>
<source>Curve or channel</source>
<translation>Kurve oder Kanal</translation>
</message>
<message>
<source>The file holds several, of which one is read</source>
<translation>Die Datei enthält mehrere, von denen eine gelesen wird</translation>
</message>
<message>
<source>Point: 1.5</source>
<translation>Punkt: 1.5</translation>
</message>
<message>
<source>Comma: 1,5</source>
<translation>Komma: 1,5</translation>
</message>
<message>
<source>Another curve</source>
<translation>Weitere Kurve</translation>
</message>
<message>
<source>No</source>
<translation>Nein</translation>
</message>
<message>
<source>This does not die away like an impulse response. It is a sweep, its recording, music or noise.</source>
<translation>Das klingt nicht ab wie eine Impulsantwort. Es ist ein Sweep, seine Aufnahme, Musik oder Rauschen.</translation>
</message>
<message>
<source>They are one</source>
<translation>Es ist einer</translation>
</message>
<message>
<source>Takes all these files for the positions of one loudspeaker</source>
<translation>Nimmt alle diese Dateien als Positionen eines Lautsprechers</translation>
</message>
<message>
<source>What is %1 a measurement of?</source>
<translation>Was wurde mit %1 gemessen?</translation>
</message>
<message>
<source>By their names, the files are of %1 loudspeakers: %2. What was measured?</source>
<translation>Den Namen nach gehören die Dateien zu %1 Lautsprechern: %2. Was wurde gemessen?</translation>
</message>
<message>
<source>&amp;New project</source>
<translation>&amp;Neues Projekt</translation>
</message>
<message>
<source>&amp;Save project</source>
<translation>Projekt &amp;speichern</translation>
</message>
<message>
<source>Save project &amp;as…</source>
<translation>Projekt speichern &amp;unter…</translation>
</message>
<message>
<source>No&amp;tes…</source>
<translation>No&amp;tizen…</translation>
</message>
<message>
<source>Restore</source>
<translation>Wiederherstellen</translation>
</message>
<message>
<source>Discard…</source>
<translation>Verwerfen…</translation>
</message>
<message numerus="yes">
<source>Polewright ended with unsaved work on %1: %2, with %n measurement(s).</source>
<translation>
<numerusform>Polewright endete am %1 mit ungespeicherter Arbeit: %2, mit %n Messung.</numerusform>
<numerusform>Polewright endete am %1 mit ungespeicherter Arbeit: %2, mit %n Messungen.</numerusform>
</translation>
</message>
<message>
<source>a new project</source>
<translation>ein neues Projekt</translation>
</message>
<message>
<source>Discard</source>
<translation>Verwerfen</translation>
</message>
<message>
<source>Delete the unsaved work for good?</source>
<translation>Die ungespeicherte Arbeit endgültig löschen?</translation>
</message>
<message>
<source>Unsaved work</source>
<translation>Ungespeicherte Arbeit</translation>
</message>
<message>
<source>This project has changes that are not saved. Save them first?</source>
<translation>Dieses Projekt hat ungespeicherte Änderungen. Zuerst speichern?</translation>
</message>
<message>
<source>Save the project</source>
<translation>Das Projekt speichern</translation>
</message>
<message>
<source>Polewright project (*.pwproj)</source>
<translation>Polewright-Projekt (*.pwproj)</translation>
</message>
<message>
<source>Changed elsewhere</source>
<translation>Anderswo geändert</translation>
</message>
<message>
<source>%1 was changed by another window or program since it was opened here. Replacing it loses those changes.</source>
<translation>%1 wurde seit dem Öffnen von einem anderen Fenster oder Programm geändert. Beim Ersetzen gehen diese Änderungen verloren.</translation>
</message>
<message>
<source>Save under another name…</source>
<translation>Unter anderem Namen speichern…</translation>
</message>
<message>
<source>Replace it</source>
<translation>Ersetzen</translation>
</message>
<message>
<source>Notes</source>
<translation>Notizen</translation>
</message>
<message>
<source>Kept in the project: the room, the set-up, what you heard.</source>
<translation>Bleibt im Projekt: der Raum, der Aufbau, was Sie gehört haben.</translation>
</message>
<message>
<source>Open &amp;recent</source>
<translation>&amp;Zuletzt geöffnet</translation>
</message>
<message>
<source>%1 and %2 more</source>
<translation>%1 und %2 weitere</translation>
</message>
<message>
<source>Clear the list</source>
<translation>Liste leeren</translation>
</message>
<message>
<source>Writing the report</source>
<translation>Der Bericht wird geschrieben</translation>
</message>
<message>
<source>report</source>
<translation>bericht</translation>
</message>
<message>
<source>Write a report</source>
<translation>Einen Bericht schreiben</translation>
</message>
<message>
<source>Document (*.pdf)</source>
<translation>Dokument (*.pdf)</translation>
</message>
<message>
<source>Equalizer report</source>
<translation>Equalizer-Bericht</translation>
</message>
<message>
<source>Wrote %1.</source>
<translation>%1 wurde geschrieben.</translation>
</message>
<message>
<source>The subwoofer with the mains</source>
<translation>Der Subwoofer mit dem Hauptlautsprecher</translation>
</message>
<message>
<source>The one to delay, invert or turn up</source>
<translation>Derjenige, der verzögert, umgepolt oder lauter gestellt wird</translation>
</message>
<message>
<source>The loudspeaker that it hands over to</source>
<translation>Der Lautsprecher, an den er übergibt</translation>
</message>
<message>
<source>Position</source>
<translation>Position</translation>
</message>
<message>
<source>The spot at which the two are to sum best</source>
<translation>Die Stelle, an der sich beide am besten addieren sollen</translation>
</message>
<message>
<source>Finds the delay, the polarity and the level with which a subwoofer sums best with the mains. Measure each by itself, from one spot and with a timing reference.</source>
<translation>Findet Verzögerung, Polarität und Pegel, mit denen sich ein Subwoofer am besten zum Hauptlautsprecher addiert. Messen Sie jeden für sich, von derselben Stelle und mit einer Zeitreferenz.</translation>
</message>
<message>
<source>Analysing</source>
<translation>Analyse läuft</translation>
</message>
<message>
<source>This takes two loudspeakers. Measure or open the subwoofer and one of the mains, and choose them on the right.</source>
<translation>Dafür braucht es zwei Lautsprecher. Messen oder öffnen Sie den Subwoofer und einen Hauptlautsprecher, und wählen Sie beide rechts aus.</translation>
</message>
<message>
<source>The subwoofer's position is %1.</source>
<translation>Die Position des Subwoofers ist %1.</translation>
</message>
<message>
<source>Inspect</source>
<translation>Ansehen</translation>
</message>
<message>
<source>Kinds of view</source>
<translation>Arten von Ansichten</translation>
</message>
<message>
<source>Next: choose a target</source>
<translation>Weiter: ein Ziel wählen</translation>
</message>
<message>
<source>Save for another program…</source>
<translation>Für ein anderes Programm speichern…</translation>
</message>
<message>
<source>Writes the chosen position, or the average of all, unsmoothed: as text that REW reads, or as WAV</source>
<translation>Schreibt die gewählte Position oder das Mittel aller, ungeglättet: als Text, den REW liest, oder als WAV</translation>
</message>
<message>
<source>Also with the equalizer</source>
<translation>Auch mit dem Equalizer</translation>
</message>
<message>
<source>Show</source>
<translation>Anzeigen</translation>
</message>
<message>
<source>The ways to look at this</source>
<translation>Die Möglichkeiten, dies zu betrachten</translation>
</message>
<message>
<source>All of them over each other, or one alone</source>
<translation>Alle übereinander oder eine allein</translation>
</message>
<message>
<source>Adds a second plot: what you would measure through the adopted method's design</source>
<translation>Fügt ein zweites Diagramm hinzu: was Sie durch den Entwurf der gewählten Methode messen würden</translation>
</message>
<message>
<source>The first</source>
<translation>Die erste</translation>
</message>
<message>
<source>All</source>
<translation>Alle</translation>
</message>
<message>
<source>The room's figures</source>
<translation>Die Kennwerte des Raums</translation>
</message>
<message>
<source>The level between the gates</source>
<translation>Der Pegel innerhalb des Fensters</translation>
</message>
<message>
<source>%1, with the equalizer</source>
<translation>%1, mit dem Equalizer</translation>
</message>
<message>
<source>As measured</source>
<translation>Wie gemessen</translation>
</message>
<message>
<source>Gated</source>
<translation>Gefenstert</translation>
</message>
<message>
<source>With the equalizer</source>
<translation>Mit dem Equalizer</translation>
</message>
<message>
<source>With the equalizer: %1</source>
<translation>Mit dem Equalizer: %1</translation>
</message>
<message>
<source>Open a response…</source>
<translation>Antwort öffnen…</translation>
</message>
<message>
<source>Take the current loudspeaker</source>
<translation>Aktuellen Lautsprecher nehmen</translation>
</message>
<message>
<source>Open coefficients…</source>
<translation>Koeffizienten öffnen…</translation>
</message>
<message>
<source>Open a table of paths…</source>
<translation>Pfadtabelle öffnen…</translation>
</message>
<message>
<source>Take the project's loudspeakers</source>
<translation>Lautsprecher des Projekts nehmen</translation>
</message>
<message>
<source>Plays its first 30 seconds, with the devices and the level of the Measure page</source>
<translation>Spielt ihre ersten 30 Sekunden, mit den Geräten und dem Pegel der Seite Messen</translation>
</message>
<message>
<source>Play and record music…</source>
<translation>Musik spielen und aufnehmen…</translation>
</message>
<message>
<source>Play and record a sweep</source>
<translation>Sweep abspielen und aufnehmen</translation>
</message>
<message>
<source>Stop</source>
<translation>Stopp</translation>
</message>
<message>
<source>Open what was played…</source>
<translation>Gespieltes öffnen…</translation>
</message>
<message>
<source>Open its recording…</source>
<translation>Dessen Aufnahme öffnen…</translation>
</message>
<message>
<source>Choose the music</source>
<translation>Musik wählen</translation>
</message>
<message>
<source>Lab</source>
<translation>Labor</translation>
</message>
<message>
<source>The lab's tools</source>
<translation>Die Werkzeuge des Labors</translation>
</message>
<message>
<source>Add as a loudspeaker</source>
<translation>Als Lautsprecher hinzufügen</translation>
</message>
<message>
<source>Save the filter file…</source>
<translation>Filterdatei speichern…</translation>
</message>
<message>
<source>Working in the lab</source>
<translation>Arbeit im Labor</translation>
</message>
<message>
<source>Reading and writing</source>
<translation>Lesen und Schreiben</translation>
</message>
<message>
<source>The whole response that was found, to equalize like any measurement</source>
<translation>Die ganze gefundene Antwort, zu entzerren wie jede Messung</translation>
</message>
<message>
<source>Listen</source>
<translation>Anhören</translation>
</message>
<message>
<source>Measured with music</source>
<translation>Mit Musik gemessen</translation>
</message>
<message>
<source>It is in the list now. Go on with Inspect or Equalize.</source>
<translation>Er steht jetzt in der Liste. Fahren Sie mit Ansehen oder Entzerren fort.</translation>
</message>
<message>
<source>Play</source>
<translation>Abspielen</translation>
</message>
<message>
<source>Gain at %1 Hz</source>
<translation>Verstärkung bei %1 Hz</translation>
</message>
<message>
<source>A</source>
<translation>A</translation>
</message>
<message>
<source>One of the two that you compare</source>
<translation>Einer der beiden, die Sie vergleichen</translation>
</message>
<message>
<source>B</source>
<translation>B</translation>
</message>
<message>
<source>The other one</source>
<translation>Der andere</translation>
</message>
<message>
<source>Trials</source>
<translation>Durchgänge</translation>
</message>
<message>
<source>More trials can prove a smaller difference</source>
<translation>Mehr Durchgänge können einen kleineren Unterschied belegen</translation>
</message>
<message>
<source>Can you really hear it? In each trial, X is secretly A or B. Switch as often as you like, and say which. The score comes at the end.</source>
<translation>Hören Sie es wirklich? In jedem Durchgang ist X heimlich A oder B. Schalten Sie um, so oft Sie wollen, und sagen Sie, welches es ist. Die Auswertung kommt am Ende.</translation>
</message>
<message>
<source>X is %1</source>
<translation>X ist %1</translation>
</message>
<message>
<source>%1 has no design yet. Wait for it, or choose another.</source>
<translation>%1 hat noch keinen Entwurf. Warten Sie darauf, oder wählen Sie etwas anderes.</translation>
</message>
<message>
<source>%1 cannot be played. %2</source>
<translation>%1 lässt sich nicht abspielen. %2</translation>
</message>
<message>
<source>A and B are the same. Choose two different ones.</source>
<translation>A und B sind gleich. Wählen Sie zwei verschiedene.</translation>
</message>
<message>
<source>Give up</source>
<translation>Aufgeben</translation>
</message>
<message>
<source>Start the test</source>
<translation>Test starten</translation>
</message>
<message>
<source>Trial %1 of %2</source>
<translation>Durchgang %1 von %2</translation>
</message>
<message>
<source>Through the measured room</source>
<translation>Durch den gemessenen Raum</translation>
</message>
<message>
<source>All are equally loud, so that none wins by its level. The number keys switch too.</source>
<translation>Alle sind gleich laut, damit keiner durch seinen Pegel gewinnt. Auch die Zifferntasten schalten um.</translation>
</message>
<message>
<source>For headphones: you hear your loudspeakers and your room, as measured at the first position</source>
<translation>Für Kopfhörer: Sie hören Ihre Lautsprecher und Ihren Raum, wie an der ersten Position gemessen</translation>
</message>
<message>
<source>On the left</source>
<translation>Links</translation>
</message>
<message>
<source>The loudspeaker whose equalizer the left channel gets</source>
<translation>Der Lautsprecher, dessen Equalizer der linke Kanal bekommt</translation>
</message>
<message>
<source>On the right</source>
<translation>Rechts</translation>
</message>
<message>
<source>The loudspeaker whose equalizer the right channel gets</source>
<translation>Der Lautsprecher, dessen Equalizer der rechte Kanal bekommt</translation>
</message>
<message>
<source>The equalizers are off. The crossovers stay on</source>
<translation>Die Equalizer sind aus. Die Weichen bleiben an</translation>
</message>
<message>
<source>%1 (cannot be played)</source>
<translation>%1 (nicht abspielbar)</translation>
</message>
<message>
<source>Until there is a design, you hear the system without equalizers.</source>
<translation>Bis es einen Entwurf gibt, hören Sie das System ohne Equalizer.</translation>
</message>
<message>
<source>Ways to listen</source>
<translation>Arten des Hörens</translation>
</message>
<message>
<source>Compare</source>
<translation>Vergleichen</translation>
</message>
<message>
<source>Blind test</source>
<translation>Blindtest</translation>
</message>
<message>
<source>Verify</source>
<translation>Prüfen</translation>
</message>
<message>
<source>The equalizer that is heard</source>
<translation>Der Equalizer, der zu hören ist</translation>
</message>
<message>
<source>Measure through the equalizer</source>
<translation>Durch den Equalizer messen</translation>
</message>
<message>
<source>Designing…</source>
<translation>Wird entworfen…</translation>
</message>
<message>
<source>Next: export %1</source>
<translation>Weiter: „%1“ exportieren</translation>
</message>
<message>
<source>Use the Measure page's devices</source>
<translation>Geräte der Seite „Messen“ nehmen</translation>
</message>
<message>
<source>Save the measurements…</source>
<translation>Messungen speichern…</translation>
</message>
<message>
<source>Microphone at</source>
<translation>Mikrofon an</translation>
</message>
<message>
<source>The earlier measurement that the prediction starts from</source>
<translation>Die frühere Messung, von der die Vorhersage ausgeht</translation>
</message>
<message>
<source>Output channel</source>
<translation>Ausgangskanal</translation>
</message>
<message>
<source>The output that this loudspeaker hangs on</source>
<translation>Der Ausgang, an dem dieser Lautsprecher hängt</translation>
</message>
<message>
<source>The channel of the music that gets the sweep. All outputs that play it are heard together</source>
<translation>Der Kanal der Musik, der den Sweep bekommt. Alle Ausgänge, die ihn spielen, sind zusammen zu hören</translation>
</message>
<message>
<source>In place of those that the earlier measurement was made with</source>
<translation>Anstelle derer, mit denen die frühere Messung gemacht wurde</translation>
</message>
<message>
<source>A file for each input, to design a room equalizer from</source>
<translation>Eine Datei je Eingang, um daraus einen Raumentzerrer zu entwerfen</translation>
</message>
<message>
<source>%1: %2 dB</source>
<translation>%1: %2 dB</translation>
</message>
<message>
<source>First choose an output of this computer and your microphone, on the Measure page.</source>
<translation>Wählen Sie zuerst auf der Seite „Messen“ einen Ausgang dieses Computers und Ihr Mikrofon.</translation>
</message>
<message>
<source>Saved %1.</source>
<translation>%1 gespeichert.</translation>
</message>
<message>
<source>Each in turn</source>
<translation>Alle nacheinander</translation>
</message>
<message>
<source>Measures each input through the whole system, and compares the sum with the prediction. Put the microphone back where it stood.</source>
<translation>Misst jeden Eingang durch das ganze System und vergleicht die Summe mit der Vorhersage. Stellen Sie das Mikrofon dorthin zurück, wo es stand.</translation>
</message>
<message>
<source>Measures %1 again, through the equalizer of the method %2. Put the microphone back where it stood.</source>
<translation>Misst %1 erneut, durch den Equalizer der Methode %2. Stellen Sie das Mikrofon dorthin zurück, wo es stand.</translation>
</message>
<message>
<source>Frequency responses (*.txt *.cal *.frd *.csv);;All files (*)</source>
<translation>Frequenzgänge (*.txt *.cal *.frd *.csv);;Alle Dateien (*)</translation>
</message>
<message>
<source>Measure by cable…</source>
<translation>Per Kabel messen…</translation>
</message>
<message>
<source>Calibration</source>
<translation>Kalibrierung</translation>
</message>
<message>
<source>The file that came with the microphone, to take out its own colour</source>
<translation>Die Datei, die dem Mikrofon beilag, um dessen Eigenklang herauszurechnen</translation>
</message>
<message>
<source>Card calibration</source>
<translation>Kartenkalibrierung</translation>
</message>
<message>
<source>Takes out the sound card's own response, measured with a cable from its output to its input</source>
<translation>Rechnet den Frequenzgang der Soundkarte heraus, gemessen mit einem Kabel vom Ausgang zum Eingang</translation>
</message>
<message>
<source>94 dB SPL is (dBFS)</source>
<translation>94 dB SPL sind (dBFS)</translation>
</message>
<message>
<source>Gives levels in dB SPL. Use a calibrator, or type the dBFS, or mV/Pa:volts at full scale</source>
<translation>Liefert Pegel in dB SPL. Nutzen Sie einen Kalibrator, oder geben Sie die dBFS ein, oder mV/Pa:Volt bei Vollaussteuerung</translation>
</message>
<message>
<source>Unknown</source>
<translation>Unbekannt</translation>
</message>
<message>
<source>94 dB calibrator</source>
<translation>94-dB-Kalibrator</translation>
</message>
<message>
<source>104 dB calibrator</source>
<translation>104-dB-Kalibrator</translation>
</message>
<message>
<source>114 dB calibrator</source>
<translation>114-dB-Kalibrator</translation>
</message>
<message>
<source>From a UMIK's file</source>
<translation>Aus der UMIK-Datei</translation>
</message>
<message>
<source>Open the calibration of each microphone</source>
<translation>Die Kalibrierung jedes Mikrofons öffnen</translation>
</message>
<message>
<source>Open a sound card's calibration</source>
<translation>Die Kalibrierung einer Soundkarte öffnen</translation>
</message>
<message>
<source>Join the output to the input with a cable, and save its calibration</source>
<translation>Verbinden Sie Ausgang und Eingang mit einem Kabel, und speichern Sie die Kalibrierung</translation>
</message>
<message>
<source>card.csv</source>
<translation>soundkarte.csv</translation>
</message>
<message>
<source>The sound card is calibrated. Connect the microphone again.</source>
<translation>Die Soundkarte ist kalibriert. Schließen Sie das Mikrofon wieder an.</translation>
</message>
<message>
<source>The sound level is an estimate, for an input volume of 100%. A calibrator is more certain.</source>
<translation>Der Schallpegel ist eine Schätzung, für eine Eingangslautstärke von 100 %. Ein Kalibrator ist sicherer.</translation>
</message>
<message>
<source>Levels are now in dB SPL. Leave the input gain as it is.</source>
<translation>Die Pegel sind jetzt in dB SPL. Lassen Sie die Eingangsverstärkung, wie sie ist.</translation>
</message>
<message>
<source>Left and right</source>
<translation>Links und rechts</translation>
</message>
<message>
<source>Left</source>
<translation>Links</translation>
</message>
<message>
<source>Right</source>
<translation>Rechts</translation>
</message>
<message>
<source>Full range</source>
<translation>Ganzer Bereich</translation>
</message>
<message>
<source>Tweeter</source>
<translation>Hochtöner</translation>
</message>
<message>
<source>1 and 2</source>
<translation>1 und 2</translation>
</message>
<message>
<source>Look for devices again</source>
<translation>Erneut nach Geräten suchen</translation>
</message>
<message>
<source>Choose what plays and what records. They need not be the same device.</source>
<translation>Wählen Sie, was abspielt und was aufnimmt. Es muss nicht dasselbe Gerät sein.</translation>
</message>
<message>
<source>The device that your amplifier or loudspeakers hang on</source>
<translation>Das Gerät, an dem Ihr Verstärker oder Ihre Lautsprecher hängen</translation>
</message>
<message>
<source>Microphone</source>
<translation>Mikrofon</translation>
</message>
<message>
<source>The device that records</source>
<translation>Das Gerät, das aufnimmt</translation>
</message>
<message>
<source>Separate</source>
<translation>Getrennt</translation>
</message>
<message>
<source>A device that you used last time is not connected. Connect it and look again, or choose another.</source>
<translation>Ein Gerät, das Sie zuletzt benutzt haben, ist nicht angeschlossen. Schließen Sie es an und suchen Sie erneut, oder wählen Sie ein anderes.</translation>
</message>
<message>
<source>No sound device was found. Connect one and look again, or measure the simulated demo room.</source>
<translation>Es wurde kein Audiogerät gefunden. Schließen Sie eines an und suchen Sie erneut, oder messen Sie den simulierten Demoraum.</translation>
</message>
<message>
<source>No sound device was found. Connect one and look again.</source>
<translation>Es wurde kein Audiogerät gefunden. Schließen Sie eines an und suchen Sie erneut.</translation>
</message>
<message>
<source>Another player, from a file</source>
<translation>Ein anderer Player, aus einer Datei</translation>
</message>
<message>
<source>Input %1: %2</source>
<translation>Eingang %1: %2</translation>
</message>
<message>
<source>Put the microphone on the loudspeaker's axis, and turn the volume down.</source>
<translation>Stellen Sie das Mikrofon auf die Achse des Lautsprechers und drehen Sie die Lautstärke herunter.</translation>
</message>
<message>
<source>Put the microphone where your head would be, and turn the volume down.</source>
<translation>Stellen Sie das Mikrofon dorthin, wo Ihr Kopf wäre, und drehen Sie die Lautstärke herunter.</translation>
</message>
<message>
<source>This is the level of the sweep's file. Set the player's volume as for ordinary music.</source>
<translation>Dies ist der Pegel der Sweep-Datei. Stellen Sie die Lautstärke des Players ein wie für gewöhnliche Musik.</translation>
</message>
<message>
<source>The check plays noise that rises from quiet.

Turn the volume up between checks until it is as loud as ordinary music. Esc stops the sound at any time.</source>
<translation>Die Prüfung spielt Rauschen, das leise beginnt und lauter wird.

Drehen Sie die Lautstärke zwischen den Prüfungen auf, bis es so laut ist wie gewöhnliche Musik. Esc stoppt den Ton jederzeit.</translation>
</message>
<message>
<source>Stopped. What was measured before is kept.</source>
<translation>Gestoppt. Was vorher gemessen wurde, bleibt erhalten.</translation>
</message>
<message>
<source>Steps of measuring</source>
<translation>Schritte des Messens</translation>
</message>
<message>
<source>1  Devices</source>
<translation>1  Geräte</translation>
</message>
<message>
<source>2  Level</source>
<translation>2  Pegel</translation>
</message>
<message>
<source>3  Positions</source>
<translation>3  Positionen</translation>
</message>
<message>
<source>Input level</source>
<translation>Eingangspegel</translation>
</message>
<message>
<source>Measure</source>
<translation>Messen</translation>
</message>
<message>
<source>The level at the microphone. The mark is the recent peak, which must stay out of the red</source>
<translation>Der Pegel am Mikrofon. Die Marke ist die letzte Spitze; sie darf nicht ins Rote geraten</translation>
</message>
<message>
<source>A setting was not accepted. Correct it first: the reason stands below its field.</source>
<translation>Eine Einstellung wurde nicht angenommen. Korrigieren Sie sie zuerst: Der Grund steht unter ihrem Feld.</translation>
</message>
<message>
<source>Check again</source>
<translation>Erneut prüfen</translation>
</message>
<message>
<source>Check the level</source>
<translation>Den Pegel prüfen</translation>
</message>
<message>
<source>Next: the level</source>
<translation>Weiter: der Pegel</translation>
</message>
<message>
<source>Next: the positions</source>
<translation>Weiter: die Positionen</translation>
</message>
<message>
<source>Check the level first</source>
<translation>Zuerst den Pegel prüfen</translation>
</message>
<message>
<source>Done: inspect</source>
<translation>Fertig: ansehen</translation>
</message>
<message>
<source>Keep the average</source>
<translation>Das Mittel behalten</translation>
</message>
<message>
<source>Retake position %1</source>
<translation>Position %1 wiederholen</translation>
</message>
<message>
<source>Measure position %1</source>
<translation>Position %1 messen</translation>
</message>
<message>
<source>Measure at %1</source>
<translation>Messen: %1</translation>
</message>
<message>
<source>Retake %1</source>
<translation>%1 wiederholen</translation>
</message>
<message>
<source>%1 is safe only from %2 Hz. Start there, or change its safe band on the System page.</source>
<translation>%1 ist erst ab %2 Hz sicher. Beginnen Sie dort, oder ändern Sie das sichere Band auf der Seite „System“.</translation>
</message>
<message>
<source>A band spans an octave or more, between %1 and %2 Hz.</source>
<translation>Ein Band umfasst mindestens eine Oktave, zwischen %1 und %2 Hz.</translation>
</message>
<message>
<source>Hz</source>
<translation>Hz</translation>
</message>
<message>
<source>dBFS</source>
<translation>dBFS</translation>
</message>
<message>
<source>Its band (Hz)</source>
<translation>Sein Band (Hz)</translation>
</message>
<message>
<source>Automatic follows its role. Nothing is played below its safe band</source>
<translation>Automatisch richtet sich nach seiner Rolle. Unter seinem sicheren Band wird nichts abgespielt</translation>
</message>
<message>
<source>Its level (dBFS)</source>
<translation>Sein Pegel (dBFS)</translation>
</message>
<message>
<source>Automatic is the level above</source>
<translation>Automatisch ist der Pegel von oben</translation>
</message>
<message>
<source>where your head would be</source>
<translation>dorthin, wo Ihr Kopf wäre</translation>
</message>
<message>
<source>about 30 cm to the left of the first spot</source>
<translation>etwa 30 cm links von der ersten Stelle</translation>
</message>
<message>
<source>about 30 cm to the right of the first spot</source>
<translation>etwa 30 cm rechts von der ersten Stelle</translation>
</message>
<message>
<source>about 30 cm in front of the first spot, a little lower</source>
<translation>etwa 30 cm vor die erste Stelle, etwas tiefer</translation>
</message>
<message>
<source>about 30 cm behind the first spot, a little higher</source>
<translation>etwa 30 cm hinter die erste Stelle, etwas höher</translation>
</message>
<message>
<source>at another spot where someone listens</source>
<translation>an eine andere Stelle, an der jemand hört</translation>
</message>
<message>
<source>Sweep</source>
<translation>Sweep</translation>
</message>
<message>
<source>Pink noise</source>
<translation>Rosa Rauschen</translation>
</message>
<message>
<source>Test signal</source>
<translation>Testsignal</translation>
</message>
<message>
<source>A sweep measures one spot. Pink noise shows the response live, and averages it as you move the microphone</source>
<translation>Ein Sweep misst eine Stelle. Rosa Rauschen zeigt den Frequenzgang live und mittelt ihn, während Sie das Mikrofon bewegen</translation>
</message>
<message>
<source>Kept with the next take, such as "sofa, left seat"</source>
<translation>Wird mit der nächsten Messung gespeichert, etwa „Sofa, linker Platz“</translation>
</message>
<message>
<source>Good. The average is kept.</source>
<translation>Gut. Das Mittel ist gespeichert.</translation>
</message>
<message>
<source>Doubtful.</source>
<translation>Zweifelhaft.</translation>
</message>
<message>
<source>%1, input %2</source>
<translation>%1, Eingang %2</translation>
</message>
<message>
<source>Once the noise plays, move the microphone slowly around the space of your head for half a minute. Then keep the average.</source>
<translation>Sobald das Rauschen läuft, bewegen Sie das Mikrofon eine halbe Minute lang langsam im Bereich Ihres Kopfes. Behalten Sie dann das Mittel.</translation>
</message>
<message>
<source>For position %1, put the microphone %2, and keep still and quiet.

Three to five positions give an equalizer that suits more than one spot.</source>
<translation>Stellen Sie das Mikrofon für Position %1 %2, und bleiben Sie still.

Drei bis fünf Positionen ergeben einen Equalizer, der für mehr als eine Stelle passt.</translation>
</message>
<message>
<source>Measured</source>
<translation>Gemessen</translation>
</message>
<message>
<source>Other timing</source>
<translation>Anderer Zeitbezug</translation>
</message>
<message>
<source>Doubtful</source>
<translation>Fraglich</translation>
</message>
<message>
<source>Good</source>
<translation>Gut</translation>
</message>
<message>
<source>%1 of %2</source>
<translation>%1 von %2</translation>
</message>
<message>
<source>From a file</source>
<translation>Aus einer Datei</translation>
</message>
<message>
<source>Keep still and quiet until every output has played.</source>
<translation>Bleiben Sie still und leise, bis jeder Ausgang gespielt hat.</translation>
</message>
<message>
<source>Every output is measured at every angle. The design goes by the axis, and the other angles show how it holds up beside it.</source>
<translation>Jeder Ausgang wird unter jedem Winkel gemessen. Der Entwurf richtet sich nach der Achse, und die anderen Winkel zeigen, wie er sich daneben hält.</translation>
</message>
<message>
<source>Every output is measured at every seat. Three to five seats give a design that suits more than one spot.</source>
<translation>Jeder Ausgang wird an jedem Platz gemessen. Drei bis fünf Plätze ergeben einen Entwurf, der für mehr als eine Stelle passt.</translation>
</message>
<message>
<source>Add an angle</source>
<translation>Winkel hinzufügen</translation>
</message>
<message>
<source>Add a seat</source>
<translation>Platz hinzufügen</translation>
</message>
<message>
<source>First save a sweep's file for the player, or choose the one that it has.</source>
<translation>Speichern Sie zuerst eine Sweep-Datei für den Player, oder wählen Sie die, die er schon hat.</translation>
</message>
<message>
<source>Open a recording of it…</source>
<translation>Eine Aufnahme davon öffnen…</translation>
</message>
<message>
<source>The microphone's calibration file, if one is chosen, applies to the recording too</source>
<translation>Die Kalibrierdatei des Mikrofons gilt, falls gewählt, auch für die Aufnahme</translation>
</message>
<message>
<source>sweep.wav</source>
<translation>sweep.wav</translation>
</message>
<message>
<source>WAV (*.wav)</source>
<translation>WAV (*.wav)</translation>
</message>
<message>
<source>Sound (*.wav *.flac *.aif *.aiff *.m4a *.mp3 *.ogg);;All files (*)</source>
<translation>Ton (*.wav *.flac *.aif *.aiff *.m4a *.mp3 *.ogg);;Alle Dateien (*)</translation>
</message>
<message>
<source>Save a sweep's file…</source>
<translation>Eine Sweep-Datei speichern…</translation>
</message>
<message>
<source>Choose a sweep's file…</source>
<translation>Eine Sweep-Datei wählen…</translation>
</message>
<message>
<source>Which sweep was played?</source>
<translation>Welcher Sweep wurde gespielt?</translation>
</message>
<message>
<source>Start measuring here, and then play %1. Or record it elsewhere, and open the recording.</source>
<translation>Starten Sie hier die Messung und spielen Sie dann %1 ab. Oder nehmen Sie es anderswo auf und öffnen Sie die Aufnahme.</translation>
</message>
<message>
<source>Position %1</source>
<translation>Position %1</translation>
</message>
<message>
<source>Output %1</source>
<translation>Ausgang %1</translation>
</message>
<message>
<source>Subwoofer %1</source>
<translation>Subwoofer %1</translation>
</message>
<message>
<source>%1 tweeter</source>
<translation>%1 Hochtöner</translation>
</message>
<message>
<source>%1 midrange</source>
<translation>%1 Mitteltöner</translation>
</message>
<message>
<source>Opening the devices</source>
<translation>Die Geräte werden geöffnet</translation>
</message>
<message>
<source>Comparing the methods</source>
<translation>Die Methoden werden verglichen</translation>
</message>
<message>
<source>changing the system</source>
<translation>System ändern</translation>
</message>
<message>
<source>changing a setting</source>
<translation>Einstellung ändern</translation>
</message>
<message>
<source>choosing a method</source>
<translation>Methode wählen</translation>
</message>
<message>
<source>editing poles</source>
<translation>Pole bearbeiten</translation>
</message>
<message>
<source>editing filters</source>
<translation>Filter bearbeiten</translation>
</message>
<message>
<source>pinning a design</source>
<translation>Entwurf anheften</translation>
</message>
<message>
<source>importing an equalizer</source>
<translation>Equalizer importieren</translation>
</message>
<message>
<source>removing an equalizer</source>
<translation>Equalizer entfernen</translation>
</message>
<message>
<source>verifying</source>
<translation>Prüfen</translation>
</message>
<message>
<source>working in the lab</source>
<translation>Arbeit im Labor</translation>
</message>
<message>
<source>editing the notes</source>
<translation>Notizen bearbeiten</translation>
</message>
<message>
<source>measuring a position</source>
<translation>Position messen</translation>
</message>
<message>
<source>removing a position</source>
<translation>Position entfernen</translation>
</message>
<message>
<source>removing a loudspeaker</source>
<translation>Lautsprecher entfernen</translation>
</message>
<message>
<source>renaming</source>
<translation>Umbenennen</translation>
</message>
<message>
<source>changing a weight</source>
<translation>Gewicht ändern</translation>
</message>
<message>
<source>moving measurements</source>
<translation>Messungen verschieben</translation>
</message>
<message>
<source>changing a gate</source>
<translation>Fenster ändern</translation>
</message>
<message>
<source>removing measurements</source>
<translation>Messungen entfernen</translation>
</message>
<message>
<source>Designing for every loudspeaker</source>
<translation>Entwurf für alle Lautsprecher</translation>
</message>
<message>
<source>Reading or writing the project</source>
<translation>Das Projekt wird gelesen oder geschrieben</translation>
</message>
<message>
<source>Cancelled. Your work is still open here.</source>
<translation>Abgebrochen. Ihre Arbeit ist hier weiterhin geöffnet.</translation>
</message>
<message>
<source>The safety copy of your work cannot be kept, so save it soon. %1</source>
<translation>Die Sicherheitskopie Ihrer Arbeit lässt sich nicht anlegen; speichern Sie also bald. %1</translation>
</message>
<message>
<source>%1 was not opened, since the work here has changed meanwhile. Open it again.</source>
<translation>%1 wurde nicht geöffnet, da sich die Arbeit hier inzwischen geändert hat. Öffnen Sie es erneut.</translation>
</message>
<message>
<source>%1 Your work is still open here.</source>
<translation>%1 Ihre Arbeit ist hier weiterhin geöffnet.</translation>
</message>
<message>
<source>Calculating</source>
<translation>Berechnung läuft</translation>
</message>
<message>
<source>Picture (*.png)</source>
<translation>Bild (*.png)</translation>
</message>
<message>
<source>Drawing (*.svg)</source>
<translation>Zeichnung (*.svg)</translation>
</message>
<message>
<source>The values (*.csv)</source>
<translation>Die Werte (*.csv)</translation>
</message>
<message>
<source>Save the plot</source>
<translation>Das Diagramm speichern</translation>
</message>
<message>
<source>Copy the plot</source>
<translation>Diagramm kopieren</translation>
</message>
<message>
<source>Save the plot…</source>
<translation>Diagramm speichern…</translation>
</message>
<message>
<source>Type the axes' limits…</source>
<translation>Achsengrenzen eingeben…</translation>
</message>
<message>
<source>Reset the zoom</source>
<translation>Zoom zurücksetzen</translation>
</message>
<message>
<source>%1 names no format for a plot. End it in .png, .svg, .pdf or .csv.</source>
<translation>%1 nennt kein Format für ein Diagramm. Lassen Sie den Namen auf .png, .svg, .pdf oder .csv enden.</translation>
</message>
<message>
<source>%1 could not be written: %2. Choose another place.</source>
<translation>%1 konnte nicht geschrieben werden: %2. Wählen Sie einen anderen Ort.</translation>
</message>
<message>
<source>Click to hide or show this curve</source>
<translation>Klicken, um diese Kurve aus- oder einzublenden</translation>
</message>
<message>
<source>to</source>
<translation>bis</translation>
</message>
<message>
<source>The axes' limits</source>
<translation>Die Achsengrenzen</translation>
</message>
<message>
<source>Plot</source>
<translation>Diagramm</translation>
</message>
<message>
<source>Solo: hear only %1</source>
<translation>Solo: nur %1 hören</translation>
</message>
<message>
<source>Mute %1</source>
<translation>%1 stummschalten</translation>
</message>
<message>
<source>%1, on channel %2</source>
<translation>%1, auf Kanal %2</translation>
</message>
<message>
<source>Sound</source>
<translation>Quelle</translation>
</message>
<message>
<source>Your music, pink noise, or whatever comes in at an input</source>
<translation>Ihre Musik, rosa Rauschen oder was an einem Eingang ankommt</translation>
</message>
<message>
<source>The device that your loudspeakers or headphones hang on</source>
<translation>Das Gerät, an dem Ihre Lautsprecher oder Kopfhörer hängen</translation>
</message>
<message>
<source>Open music</source>
<translation>Musik öffnen</translation>
</message>
<message>
<source>Music (*.wav *.flac *.ogg *.opus *.mp3 *.aif *.aiff);;All files (*)</source>
<translation>Musik (*.wav *.flac *.ogg *.opus *.mp3 *.aif *.aiff);;Alle Dateien (*)</translation>
</message>
<message>
<source>Open music…</source>
<translation>Musik öffnen…</translation>
</message>
<message>
<source>Live: %1</source>
<translation>Live: %1</translation>
</message>
<message>
<source>This device is simulated, and makes no sound.</source>
<translation>Dieses Gerät ist simuliert und macht keinen Ton.</translation>
</message>
<message>
<source>A microphone that hears the loudspeakers will howl. Raise the volume slowly.</source>
<translation>Ein Mikrofon, das die Lautsprecher hört, pfeift. Erhöhen Sie die Lautstärke langsam.</translation>
</message>
<message>
<source>Place</source>
<translation>Stelle</translation>
</message>
<message>
<source>The place in the music</source>
<translation>Die Stelle in der Musik</translation>
</message>
<message>
<source>Volume</source>
<translation>Lautstärke</translation>
</message>
<message>
<source>At 0 dB, the music is no louder than in any other player</source>
<translation>Bei 0 dB ist die Musik nicht lauter als in jedem anderen Player</translation>
</message>
<message>
<source>Clip</source>
<translation>Clip</translation>
</message>
<message>
<source>The level that goes to the device. The mark is the recent peak</source>
<translation>Der Pegel, der zum Gerät geht. Die Marke ist die letzte Spitze</translation>
</message>
<message>
<source>Lights up when the safety limiter holds the sound back. Lower the volume</source>
<translation>Leuchtet, wenn der Schutzbegrenzer den Ton zurückhält. Senken Sie die Lautstärke</translation>
</message>
<message>
<source>Loop</source>
<translation>Schleife</translation>
</message>
<message>
<source>Starts the music again at its end</source>
<translation>Startet die Musik am Ende von vorn</translation>
</message>
<message>
<source>The sound had a gap. Close other programs; for a live input, use one device for both directions.</source>
<translation>Der Ton hatte eine Lücke. Schließen Sie andere Programme; nutzen Sie bei einem Live-Eingang ein Gerät für beide Richtungen.</translation>
</message>
<message>
<source>The limiter is working</source>
<translation>Der Begrenzer arbeitet</translation>
</message>
<message>
<source>Written by Polewright %1 on %2.</source>
<translation>Erstellt von Polewright %1 am %2.</translation>
</message>
<message>
<source>Set-up</source>
<translation>Aufbau</translation>
</message>
<message>
<source>No calibration was applied by Polewright.</source>
<translation>Polewright hat keine Kalibrierung angewendet.</translation>
</message>
<message>
<source>These responses were taken out of the measurements: %1.</source>
<translation>Diese Frequenzgänge wurden aus den Messungen herausgerechnet: %1.</translation>
</message>
<message>
<source>Levels are in dB SPL.</source>
<translation>Die Pegel sind in dB SPL.</translation>
</message>
<message>
<source>Levels are not calibrated to dB SPL.</source>
<translation>Die Pegel sind nicht auf dB SPL kalibriert.</translation>
</message>
<message>
<source>Design settings</source>
<translation>Einstellungen des Entwurfs</translation>
</message>
<message>
<source>System</source>
<translation>System</translation>
</message>
<message>
<source>Measurements</source>
<translation>Messungen</translation>
</message>
<message>
<source>The room's figures are those at %1.</source>
<translation>Die Kennwerte des Raums gelten für %1.</translation>
</message>
<message>
<source>Result: %1</source>
<translation>Ergebnis: %1</translation>
</message>
<message>
<source>It was designed for the sum with the other outputs, and not to be even by itself.</source>
<translation>Er wurde für die Summe mit den anderen Ausgängen entworfen und nicht dafür, allein gleichmäßig zu sein.</translation>
</message>
<message>
<source>Preamp %1 dB, trim %2 dB, delay %3 ms.</source>
<translation>Vorverstärkung %1 dB, Pegelabgleich %2 dB, Verzögerung %3 ms.</translation>
</message>
<message>
<source>Verification</source>
<translation>Prüfung</translation>
</message>
<message>
<source>This equalizer was not verified by measuring through it.</source>
<translation>Dieser Equalizer wurde nicht durch eine Nachmessung geprüft.</translation>
</message>
<message>
<source>There is no measurement to report on. Measure a loudspeaker, or open a file.</source>
<translation>Es gibt keine Messung für einen Bericht. Messen Sie einen Lautsprecher, oder öffnen Sie eine Datei.</translation>
</message>
<message>
<source>Page %1 of %2</source>
<translation>Seite %1 von %2</translation>
</message>
<message>
<source>Low side</source>
<translation>Tiefer Zweig</translation>
</message>
<message>
<source>The outputs that get the low-pass</source>
<translation>Die Ausgänge, die den Tiefpass bekommen</translation>
</message>
<message>
<source>High side</source>
<translation>Hoher Zweig</translation>
</message>
<message>
<source>The outputs that get the high-pass</source>
<translation>Die Ausgänge, die den Hochpass bekommen</translation>
</message>
<message>
<source>One frequency, or a range such as 60:120 in which the design chooses</source>
<translation>Eine Frequenz, oder ein Bereich wie 60:120, in dem der Entwurf wählt</translation>
</message>
<message>
<source>Give one frequency, or a range such as 60:120.</source>
<translation>Geben Sie eine Frequenz an, oder einen Bereich wie 60:120.</translation>
</message>
<message>
<source>A system needs an input. Tick another one first.</source>
<translation>Ein System braucht einen Eingang. Kreuzen Sie zuerst einen anderen an.</translation>
</message>
<message>
<source>%1 has measurements. Remove those first.</source>
<translation>%1 hat Messungen. Entfernen Sie diese zuerst.</translation>
</message>
<message>
<source>Template</source>
<translation>Vorlage</translation>
</message>
<message>
<source>Starts afresh, and keeps your measurements</source>
<translation>Beginnt neu und behält Ihre Messungen</translation>
</message>
<message>
<source>Inputs</source>
<translation>Eingänge</translation>
</message>
<message>
<source>The music's channels</source>
<translation>Die Kanäle der Musik</translation>
</message>
<message>
<source>LFE gain (dB)</source>
<translation>LFE-Pegel (dB)</translation>
</message>
<message>
<source>A cinema plays LFE 10 dB louder than the other inputs</source>
<translation>Ein Kino spielt LFE um 10 dB lauter als die anderen Eingänge</translation>
</message>
<message>
<source>Measured at</source>
<translation>Messpunkte</translation>
</message>
<message>
<source>Seats in a room, or angles around one loudspeaker, which is designed on its axis</source>
<translation>Plätze in einem Raum, oder Winkel um einen Lautsprecher, der auf seiner Achse entworfen wird</translation>
</message>
<message>
<source>Seats</source>
<translation>Plätze</translation>
</message>
<message>
<source>Angles</source>
<translation>Winkel</translation>
</message>
<message>
<source>How many</source>
<translation>Anzahl</translation>
</message>
<message>
<source>Every output is measured at each of them</source>
<translation>Jeder Ausgang wird an jedem davon gemessen</translation>
</message>
<message>
<source>Angles in degrees, or FROM:TO:STEP, such as 0:90:15. With one side measured, the other is taken to mirror it</source>
<translation>Winkel in Grad oder VON:BIS:SCHRITT, etwa 0:90:15. Ist nur eine Seite gemessen, gilt die andere als ihr Spiegelbild</translation>
</message>
<message>
<source>Horizontal angles</source>
<translation>Horizontale Winkel</translation>
</message>
<message>
<source>Vertical angles</source>
<translation>Vertikale Winkel</translation>
</message>
<message>
<source>None; such as -60:60:10</source>
<translation>Keine; etwa -60:60:10</translation>
</message>
<message>
<source>Timing</source>
<translation>Zeitbezug</translation>
</message>
<message>
<source>A sum needs measurements that share a time zero. Polewright's own takes tell that; for other files, say it here</source>
<translation>Eine Summe braucht Messungen mit demselben Zeitnullpunkt. Polewrights eigene Aufnahmen geben das an; für andere Dateien legen Sie es hier fest</translation>
</message>
<message>
<source>As recorded</source>
<translation>Wie aufgenommen</translation>
</message>
<message>
<source>Common</source>
<translation>Gemeinsam</translation>
</message>
<message>
<source>Choose a file…</source>
<translation>Datei wählen…</translation>
</message>
<message>
<source>Measured playing together</source>
<translation>Gemeinsam spielend gemessen</translation>
</message>
<message>
<source>Without a common timing, the outputs' offsets are found from a measurement in which they play at once</source>
<translation>Ohne gemeinsamen Zeitbezug wird der Versatz der Ausgänge aus einer Messung bestimmt, in der sie zugleich spielen</translation>
</message>
<message>
<source>A system of your own</source>
<translation>Ein eigenes System</translation>
</message>
<message>
<source>Choose…</source>
<translation>Wählen…</translation>
</message>
<message>
<source>Near and far field</source>
<translation>Nah- und Fernfeld</translation>
</message>
<message>
<source>Replace the measurement</source>
<translation>Messung ersetzen</translation>
</message>
<message>
<source>Merge the near field of %1</source>
<translation>Nahfeld von %1 anfügen</translation>
</message>
<message>
<source>Measured within 5 mm of the cone</source>
<translation>Höchstens 5 mm vor der Membran gemessen</translation>
</message>
<message>
<source>Measured in the port's mouth, at the same level and with the same timing</source>
<translation>In der Mündung des Reflexrohrs gemessen, mit gleichem Pegel und Zeitbezug</translation>
</message>
<message>
<source>Open a near field</source>
<translation>Ein Nahfeld öffnen</translation>
</message>
<message>
<source>Cancel</source>
<translation>Abbrechen</translation>
</message>
<message>
<source>Choose the cone's near field, and for a vented box the port's.</source>
<translation>Wählen Sie das Nahfeld der Membran, und bei einer Bassreflexbox das des Rohrs.</translation>
</message>
<message>
<source>From files…</source>
<translation>Aus Dateien…</translation>
</message>
<message>
<source>Merge the near field…</source>
<translation>Nahfeld anfügen…</translation>
</message>
<message>
<source>Name</source>
<translation>Name</translation>
</message>
<message>
<source>Two outputs are called %1. Give each a name of its own.</source>
<translation>Zwei Ausgänge heißen %1. Geben Sie jedem einen eigenen Namen.</translation>
</message>
<message>
<source>Role</source>
<translation>Rolle</translation>
</message>
<message>
<source>It chooses the preset and the band that is measured</source>
<translation>Sie bestimmt die Vorgabe und das Band, das gemessen wird</translation>
</message>
<message>
<source>Linked outputs share their preset, method, target and limits</source>
<translation>Gekoppelte Ausgänge teilen Vorgabe, Methode, Ziel und Grenzen</translation>
</message>
<message>
<source>A file for each seat, in their order. Or measure them in the next step</source>
<translation>Eine Datei je Platz, in deren Reihenfolge. Oder messen Sie im nächsten Schritt</translation>
</message>
<message>
<source>Bass</source>
<translation>Bass</translation>
</message>
<message>
<source>Gives a gated measurement its bass, from the near field of the cone and the port</source>
<translation>Gibt einer gefensterten Messung ihren Bass, aus dem Nahfeld von Membran und Reflexrohr</translation>
</message>
<message>
<source>Move up</source>
<translation>Nach oben</translation>
</message>
<message>
<source>Move down</source>
<translation>Nach unten</translation>
</message>
<message>
<source>%1 in the list. Its channel and its design stay</source>
<translation>%1 in der Liste. Sein Kanal und sein Entwurf bleiben</translation>
</message>
<message>
<source>Device channel</source>
<translation>Gerätekanal</translation>
</message>
<message>
<source>The sound card's output that feeds it</source>
<translation>Der Ausgang der Soundkarte, der ihn speist</translation>
</message>
<message>
<source>Plays</source>
<translation>Spielt</translation>
</message>
<message>
<source>With none ticked, the low side of a crossover plays what its high side plays, and LFE</source>
<translation>Ist nichts angekreuzt, spielt der tiefe Zweig einer Weiche, was ihr hoher Zweig spielt, und LFE</translation>
</message>
<message>
<source>By its crossover</source>
<translation>Nach seiner Weiche</translation>
</message>
<message>
<source>Safe from (Hz)</source>
<translation>Sicher ab (Hz)</translation>
</message>
<message>
<source>Nothing below it is played unfiltered, in a measurement or in music</source>
<translation>Darunter wird nichts ungefiltert gespielt, weder beim Messen noch bei Musik</translation>
</message>
<message>
<source>No limit</source>
<translation>Keine Grenze</translation>
</message>
<message>
<source>Its own</source>
<translation>Eigene</translation>
</message>
<message>
<source>As %1</source>
<translation>Wie %1</translation>
</message>
<message>
<source>High-pass %1 Hz, %2</source>
<translation>Hochpass %1 Hz, %2</translation>
</message>
<message>
<source>Low-pass %1 Hz, %2</source>
<translation>Tiefpass %1 Hz, %2</translation>
</message>
<message>
<source>Signal flow</source>
<translation>Signalfluss</translation>
</message>
<message>
<source>Each loudspeaker plays its own channel by itself, which is all that a stereo pair needs.
If you have a subwoofer, surround or active loudspeakers, choose a template.</source>
<translation>Jeder Lautsprecher spielt seinen Kanal allein; mehr braucht ein Stereopaar nicht.
Wenn Sie einen Subwoofer, Surround oder Aktivlautsprecher haben, wählen Sie eine Vorlage.</translation>
</message>
<message>
<source>Crossovers</source>
<translation>Weichen</translation>
</message>
<message>
<source>Outputs</source>
<translation>Ausgänge</translation>
</message>
<message>
<source>EQ</source>
<translation>EQ</translation>
</message>
<message>
<source>Channel %1 · not measured</source>
<translation>Kanal %1 · nicht gemessen</translation>
</message>
<message>
<source>Channel %1 · %2 of %3 measured</source>
<translation>Kanal %1 · %2 von %3 gemessen</translation>
</message>
<message>
<source>Say what you own and how it is wired. Polewright then makes the crossovers, and sets each output's level, delay and polarity so that they add up.</source>
<translation>Geben Sie an, was Sie haben und wie es verkabelt ist. Polewright erstellt dann die Weichen und stellt Pegel, Verzögerung und Polarität jedes Ausgangs so ein, dass sich alle addieren.</translation>
</message>
<message>
<source>Next: inspect</source>
<translation>Weiter: ansehen</translation>
</message>
<message>
<source>Next: measure</source>
<translation>Weiter: messen</translation>
</message>
<message>
<source>Shape</source>
<translation>Form</translation>
</message>
<message>
<source>The overall balance to aim for. Its level is set for you</source>
<translation>Die angestrebte Gesamtbalance. Ihr Pegel wird für Sie gewählt</translation>
</message>
<message>
<source>Bass (dB)</source>
<translation>Bass (dB)</translation>
</message>
<message>
<source>How far the bass stands above the rest</source>
<translation>Wie weit der Bass über dem Rest liegt</translation>
</message>
<message>
<source>Bass below (Hz)</source>
<translation>Bass unter (Hz)</translation>
</message>
<message>
<source>Where the shelf has half of its height</source>
<translation>Wo die Anhebung ihre halbe Höhe hat</translation>
</message>
<message>
<source>Treble (dB)</source>
<translation>Höhen (dB)</translation>
</message>
<message>
<source>How far the treble stands above the rest</source>
<translation>Wie weit die Höhen über dem Rest liegen</translation>
</message>
<message>
<source>Treble above (Hz)</source>
<translation>Höhen über (Hz)</translation>
</message>
<message>
<source>Tilt (dB/octave)</source>
<translation>Neigung (dB/Oktave)</translation>
</message>
<message>
<source>Negative values give less treble and more bass</source>
<translation>Negative Werte ergeben weniger Höhen und mehr Bass</translation>
</message>
<message>
<source>Ear's peak (dB)</source>
<translation>Ohrresonanz (dB)</translation>
</message>
<message>
<source>What the ear canal adds around 3 kHz</source>
<translation>Was der Gehörgang um 3 kHz hinzufügt</translation>
</message>
<message>
<source>Points</source>
<translation>Punkte</translation>
</message>
<message>
<source>Each frequency, and then its level</source>
<translation>Jede Frequenz und danach ihr Pegel</translation>
</message>
<message>
<source>Drag the points on the plot. A double click adds one, and a right click removes one.</source>
<translation>Ziehen Sie die Punkte im Diagramm. Ein Doppelklick fügt einen hinzu, ein Rechtsklick entfernt einen.</translation>
</message>
<message>
<source>Open a target curve</source>
<translation>Eine Zielkurve öffnen</translation>
</message>
<message>
<source>Target curves (*.txt *.frd *.csv *.targetcurve);;All files (*)</source>
<translation>Zielkurven (*.txt *.frd *.csv *.targetcurve);;Alle Dateien (*)</translation>
</message>
<message>
<source>Correct (Hz)</source>
<translation>Korrigieren (Hz)</translation>
</message>
<message>
<source>A range, such as 30:16000. With one frequency, all above it stays as it is, and the bass is matched to that</source>
<translation>Ein Bereich wie 30:16000. Bei nur einer Frequenz bleibt alles darüber unverändert, und der Bass wird daran angeglichen</translation>
</message>
<message>
<source>The target's points</source>
<translation>Die Punkte des Ziels</translation>
</message>
<message>
<source>The equalizer bends the response toward the dashed line. In a room, a gentle downward slope sounds more natural than a flat line. Shaded frequencies lie outside the band that is corrected.</source>
<translation>Der Equalizer biegt den Frequenzgang zur gestrichelten Linie hin. In einem Raum klingt ein sanftes Gefälle natürlicher als eine waagerechte Linie. Schattierte Frequenzen liegen außerhalb des korrigierten Bands.</translation>
</message>
<message>
<source>Where it plays</source>
<translation>Wo er spielt</translation>
</message>
<message>
<source>Up to %1</source>
<translation>Bis %1</translation>
</message>
<message>
<source>Next: equalize</source>
<translation>Weiter: entzerren</translation>
</message>
<message>
<source>Not connected: %1</source>
<translation>Nicht angeschlossen: %1</translation>
</message>
<message>
<source>Remove the gate</source>
<translation>Fenster entfernen</translation>
</message>
<message>
<source>The design's window holds again</source>
<translation>Es gilt wieder das Fenster des Entwurfs</translation>
</message>
<message>
<source>The gates</source>
<translation>Die Fenstergrenzen</translation>
</message>
<message>
<source>From %1 ms</source>
<translation>Ab %1 ms</translation>
</message>
<message>
<source>To the end</source>
<translation>Bis zum Ende</translation>
</message>
<message>
<source>To %1 ms: valid from %2 Hz up</source>
<translation>Bis %1 ms: gültig ab %2 Hz</translation>
</message>
<message>
<source>%1 dB SPL</source>
<translation>%1 dB SPL</translation>
</message>
<message>
<source>%1 dBFS</source>
<translation>%1 dBFS</translation>
</message>
<message>
<source>%1 to %2</source>
<translation>%1 bis %2</translation>
</message>
<message>
<source>%1 up to %2 Hz</source>
<translation>%1 bis %2 Hz</translation>
</message>
<message>
<source>Frequency response for REW (*.frd *.txt)</source>
<translation>Frequenzgang für REW (*.frd *.txt)</translation>
</message>
<message>
<source>Impedance (*.zma)</source>
<translation>Impedanz (*.zma)</translation>
</message>
<message>
<source>Impulse response (*.wav)</source>
<translation>Impulsantwort (*.wav)</translation>
</message>
<message>
<source>Save the measurement</source>
<translation>Die Messung speichern</translation>
</message>
<message>
<source>Always</source>
<translation>Immer</translation>
</message>
<message>
<source>Frequency</source>
<translation>Frequenz</translation>
</message>
<message>
<source>Logarithmic</source>
<translation>Logarithmisch</translation>
</message>
<message>
<source>Linear</source>
<translation>Linear</translation>
</message>
<message>
<source>Cascade</source>
<translation>Kaskade</translation>
</message>
<message>
<source>Parallel</source>
<translation>Parallel</translation>
</message>
<message>
<source>Parametric</source>
<translation>Parametrisch</translation>
</message>
<message>
<source>To the nearest</source>
<translation>Zum nächsten Wert</translation>
</message>
<message>
<source>Tuned</source>
<translation>Abgestimmt</translation>
</message>
<message>
<source>Advanced</source>
<translation>Erweitert</translation>
</message>
<message>
<source>Choose the devices…</source>
<translation>Geräte wählen…</translation>
</message>
<message>
<source>It is played only in its own band, and no louder than its own level</source>
<translation>Er wird nur in seinem eigenen Band und höchstens mit seinem eigenen Pegel gespielt</translation>
</message>
<message>
<source>In stereo, 1 is left and 2 is right</source>
<translation>In Stereo ist 1 links und 2 rechts</translation>
</message>
<message>
<source>another player</source>
<translation>ein anderer Player</translation>
</message>
<message>
<source>No devices are chosen yet.</source>
<translation>Es sind noch keine Geräte gewählt.</translation>
</message>
<message>
<source>Out: %1
In: %2</source>
<translation>Aus: %1
Ein: %2</translation>
</message>
<message>
<source>First choose the output and the microphone under Measure.</source>
<translation>Wählen Sie zuerst unter Messen den Ausgang und das Mikrofon.</translation>
</message>
<message>
<source>Copy or save the plot</source>
<translation>Das Diagramm kopieren oder speichern</translation>
</message>
<message>
<source>Copy or save the plot. The wheel zooms (with Ctrl, vertically), dragging moves, and a double click resets</source>
<translation>Das Diagramm kopieren oder speichern. Das Rad zoomt (mit Strg senkrecht), Ziehen verschiebt, ein Doppelklick setzt zurück</translation>
</message>
<message>
<source>Drawing</source>
<translation>Wird gezeichnet</translation>
</message>
<message>
<source>Copy the table</source>
<translation>Tabelle kopieren</translation>
</message>
<message>
<source>1/%1 octave</source>
<translation>1/%1 Oktave</translation>
</message>
<message>
<source>Third octaves</source>
<translation>Terzen</translation>
</message>
<message>
<source>Smoothing</source>
<translation>Glättung</translation>
</message>
<message>
<source>Hides detail that is finer than this, in the plot only</source>
<translation>Verbirgt feinere Einzelheiten, nur im Diagramm</translation>
</message>
<message>
<source>Span (ms)</source>
<translation>Zeitspanne (ms)</translation>
</message>
<message>
<source>Long for the room and the bass, short for the loudspeaker itself</source>
<translation>Lang für den Raum und den Bass, kurz für den Lautsprecher selbst</translation>
</message>
<message>
<source>Bands</source>
<translation>Bänder</translation>
</message>
<message>
<source>Narrower bands tell more, but need a longer decay</source>
<translation>Schmalere Bänder sagen mehr, brauchen aber ein längeres Abklingen</translation>
</message>
<message>
<source>%1: stopped</source>
<translation>%1: angehalten</translation>
</message>
<message>
<source>Resume</source>
<translation>Fortsetzen</translation>
</message>
<message>
<source>The Polewright manual (in English)</source>
<translation>Das Polewright-Handbuch (auf Englisch)</translation>
</message>
<message>
<source>Pages of the manual</source>
<translation>Seiten des Handbuchs</translation>
</message>
<message>
<source>Search the manual</source>
<translation>Im Handbuch suchen</translation>
</message>
<message>
<source>Open a project or measurements</source>
<translation>Ein Projekt oder Messungen öffnen</translation>
</message>
<message>
<source>Projects and measurements (*.pwproj *.json *.mdat *.ady *.sofa *.wav *.flac *.aif *.aiff *.pir *.pcm *.txt *.frd *.csv *.dat *.zma);;All files (*)</source>
<translation>Projekte und Messungen (*.pwproj *.json *.mdat *.ady *.sofa *.wav *.flac *.aif *.aiff *.pir *.pcm *.txt *.frd *.csv *.dat *.zma);;Alle Dateien (*)</translation>
</message>
<message>
<source>%1 was not opened: a window holds one project at a time.</source>
<translation>%1 wurde nicht geöffnet: Ein Fenster fasst nur ein Projekt zugleich.</translation>
</message>
<message>
<source>&amp;File</source>
<translation>&amp;Datei</translation>
</message>
<message>
<source>&amp;Open measurements or a project…</source>
<translation>Messungen oder Projekt ö&amp;ffnen…</translation>
</message>
<message>
<source>Open &amp;with options…</source>
<translation>Mit &amp;Optionen öffnen…</translation>
</message>
<message>
<source>Open the measurements of one loudspeaker</source>
<translation>Die Messungen eines Lautsprechers öffnen</translation>
</message>
<message>
<source>&amp;Import an equalizer…</source>
<translation>Equalizer &amp;importieren…</translation>
</message>
<message>
<source>REW, Equalizer APO, CamillaDSP, miniDSP and Polewright equalizers (*.txt *.yml *.yaml *.json);;All files (*)</source>
<translation>Equalizer von REW, Equalizer APO, CamillaDSP, miniDSP und Polewright (*.txt *.yml *.yaml *.json);;Alle Dateien (*)</translation>
</message>
<message>
<source>Open the &amp;demo room</source>
<translation>&amp;Demoraum öffnen</translation>
</message>
<message>
<source>Write a re&amp;port…</source>
<translation>Be&amp;richt schreiben…</translation>
</message>
<message>
<source>&amp;Quit</source>
<translation>&amp;Beenden</translation>
</message>
<message>
<source>&amp;Edit</source>
<translation>&amp;Bearbeiten</translation>
</message>
<message>
<source>&amp;Undo:</source>
<translation>&amp;Rückgängig:</translation>
</message>
<message>
<source>&amp;Redo:</source>
<translation>&amp;Wiederholen:</translation>
</message>
<message>
<source>&amp;Undo</source>
<translation>&amp;Rückgängig</translation>
</message>
<message>
<source>&amp;Redo</source>
<translation>&amp;Wiederholen</translation>
</message>
<message>
<source>&amp;View</source>
<translation>&amp;Ansicht</translation>
</message>
<message>
<source>&amp;Theme</source>
<translation>&amp;Farbschema</translation>
</message>
<message>
<source>As the system</source>
<translation>Wie das System</translation>
</message>
<message>
<source>Light</source>
<translation>Hell</translation>
</message>
<message>
<source>Dark</source>
<translation>Dunkel</translation>
</message>
<message>
<source>%1 (model-translated)</source>
<translation>%1 (von einem Modell übersetzt)</translation>
</message>
<message>
<source>&amp;Language</source>
<translation>&amp;Sprache</translation>
</message>
<message>
<source>The language changes when you next start Polewright.</source>
<translation>Die Sprache wechselt beim nächsten Start von Polewright.</translation>
</message>
<message>
<source>&amp;Lab</source>
<translation>&amp;Labor</translation>
</message>
<message>
<source>&amp;Help</source>
<translation>&amp;Hilfe</translation>
</message>
<message>
<source>&amp;Help for this page</source>
<translation>&amp;Hilfe zu dieser Seite</translation>
</message>
<message>
<source>&amp;Troubleshooting</source>
<translation>&amp;Fehlersuche</translation>
</message>
<message>
<source>&amp;Licences</source>
<translation>&amp;Lizenzen</translation>
</message>
<message>
<source>&amp;About Polewright</source>
<translation>Ü&amp;ber Polewright</translation>
</message>
<message>
<source>About Polewright</source>
<translation>Über Polewright</translation>
</message>
<message>
<source>Polewright %1 measures loudspeakers and rooms, and designs their equalizers as fixed-pole parallel filters, after Balázs Bank.

It is free software under the GNU GPL, version 3 or later. Its translations were made by a language model.</source>
<translation>Polewright %1 misst Lautsprecher und Räume und entwirft ihre Equalizer als Parallelfilter mit festen Polen, nach Balázs Bank.

Es ist freie Software unter der GNU GPL, Version 3 oder neuer. Seine Übersetzungen stammen von einem Sprachmodell.</translation>
</message>
<message>
<source>It draws with Qt %1 and %2.</source>
<translation>Es zeichnet mit Qt %1 und %2.</translation>
</message>
<message>
<source>Steps</source>
<translation>Schritte</translation>
</message>
<message>
<source>■  Stop playing</source>
<translation>■  Wiedergabe stoppen</translation>
</message>
<message>
<source>Workbench</source>
<translation>Werkbank</translation>
</message>
<message>
<source>Remove a source?</source>
<translation>Quelle entfernen?</translation>
</message>
<message>
<source>These results are made of what you are removing:

%1

They will keep their curves, but forget their recipes. You can undo this.</source>
<translation>Diese Ergebnisse beruhen auf dem, was Sie entfernen:

%1

Sie behalten ihre Kurven, vergessen aber ihre Formeln. Sie können das rückgängig machen.</translation>
</message>
<message>
<source>The project is damaged. All that is whole is open: save it under a new name.
%1</source>
<translation>Das Projekt ist beschädigt. Alles Unversehrte ist geöffnet: Speichern Sie es unter einem neuen Namen.
%1</translation>
</message>
<message>
<source>Loudspeakers</source>
<translation>Lautsprecher</translation>
</message>
<message>
<source>Open…</source>
<translation>Öffnen…</translation>
</message>
<message>
<source>Files are grouped into loudspeakers by their names. Drag a measurement to move it</source>
<translation>Dateien werden nach ihren Namen zu Lautsprechern gruppiert. Ziehen Sie eine Messung, um sie zu verschieben</translation>
</message>
<message>
<source>How much the selected position counts. Give your own seat more, or 0 to leave it out</source>
<translation>Wie stark die gewählte Position zählt. Geben Sie Ihrem eigenen Platz mehr, oder 0, um sie auszulassen</translation>
</message>
<message>
<source>Weight</source>
<translation>Gewicht</translation>
</message>
<message>
<source>Rename…</source>
<translation>Umbenennen…</translation>
</message>
<message>
<source>Move to</source>
<translation>Verschieben nach</translation>
</message>
<message>
<source>A new loudspeaker</source>
<translation>Ein neuer Lautsprecher</translation>
</message>
<message>
<source>Rename</source>
<translation>Umbenennen</translation>
</message>
<message>
<source>Measure my speakers</source>
<translation>Meine Lautsprecher messen</translation>
</message>
<message>
<source>You need a measurement microphone and a quiet minute.</source>
<translation>Sie brauchen ein Messmikrofon und eine ruhige Minute.</translation>
</message>
<message>
<source>Open files…</source>
<translation>Dateien öffnen…</translation>
</message>
<message>
<source>A project, or measurements from REW, ARTA, Klippel and others. You can drop them here too.</source>
<translation>Ein Projekt oder Messungen aus REW, ARTA, Klippel und anderen. Sie können sie auch hierher ziehen.</translation>
</message>
<message>
<source>Try the demo room</source>
<translation>Den Demoraum ausprobieren</translation>
</message>
<message>
<source>A simulated pair of loudspeakers. It plays no sound.</source>
<translation>Ein simuliertes Lautsprecherpaar. Es spielt keinen Ton.</translation>
</message>
<message>
<source>Measure a loudspeaker, see what is wrong, and get an equalizer for it.</source>
<translation>Einen Lautsprecher messen, sehen, was nicht stimmt, und einen Equalizer dafür bekommen.</translation>
</message>
<message>
<source>Recent</source>
<translation>Zuletzt geöffnet</translation>
</message>
<message>
<source>The selected curve</source>
<translation>Die gewählte Kurve</translation>
</message>
<message>
<source>In a described system, a position's name is that of its seat</source>
<translation>In einem beschriebenen System heißt eine Position wie ihr Sitzplatz</translation>
</message>
<message>
<source>Colour</source>
<translation>Farbe</translation>
</message>
<message>
<source>In the overlay</source>
<translation>In der Überlagerung</translation>
</message>
<message>
<source>Offset (dB)</source>
<translation>Versatz (dB)</translation>
</message>
<message>
<source>Moves the curve in the overlay only</source>
<translation>Verschiebt die Kurve nur in der Überlagerung</translation>
</message>
<message>
<source>Kept with the measurement, also when it is saved as a file</source>
<translation>Bleibt bei der Messung, auch wenn sie als Datei gespeichert wird</translation>
</message>
<message>
<source>It stays as it was. %1</source>
<translation>Es bleibt, wie es war. %1</translation>
</message>
<message>
<source>changing a curve's look</source>
<translation>Darstellung einer Kurve ändern</translation>
</message>
<message>
<source>changing a recipe</source>
<translation>Formel ändern</translation>
</message>
<message>
<source>Predictions</source>
<translation>Vorhersagen</translation>
</message>
<message>
<source>Find a curve</source>
<translation>Kurve suchen</translation>
</message>
<message>
<source>The curves</source>
<translation>Die Kurven</translation>
</message>
<message>
<source>Show all</source>
<translation>Alle zeigen</translation>
</message>
<message>
<source>Hide all</source>
<translation>Keine</translation>
</message>
<message>
<source>Of the curves that can be seen in the list</source>
<translation>Von den Kurven, die in der Liste zu sehen sind</translation>
</message>
<message>
<source>showing curves</source>
<translation>Kurven einblenden</translation>
</message>
<message>
<source>hiding curves</source>
<translation>Kurven ausblenden</translation>
</message>
<message>
<source>Wire the output through a resistor to the driver, with an input on each side of the resistor.</source>
<translation>Verbinden Sie den Ausgang über einen Widerstand mit dem Chassis, mit je einem Eingang vor und hinter dem Widerstand.</translation>
</message>
<message>
<source>Measure the impedance</source>
<translation>Impedanz messen</translation>
</message>
<message>
<source>Thiele-Small parameters</source>
<translation>Thiele-Small-Parameter</translation>
</message>
<message>
<source>To calibrate the jig, measure it without the driver:</source>
<translation>Zum Kalibrieren messen Sie den Aufbau ohne Chassis:</translation>
</message>
<message>
<source>Open leads</source>
<translation>Offene Leitungen</translation>
</message>
<message>
<source>Joined leads</source>
<translation>Kurzschluss</translation>
</message>
<message>
<source>A known resistor</source>
<translation>Bekannter Widerstand</translation>
</message>
<message>
<source>In free air</source>
<translation>Freiluft</translation>
</message>
<message>
<source>The driver alone, held firmly</source>
<translation>Das Chassis allein, fest gehalten</translation>
</message>
<message>
<source>Loaded</source>
<translation>Belastet</translation>
</message>
<message>
<source>With a mass on its cone, or in a sealed box, for Vas</source>
<translation>Mit einer Masse auf der Membran oder im geschlossenen Gehäuse, für Vas</translation>
</message>
<message>
<source>%1 is kept on the workbench.</source>
<translation>%1 liegt jetzt auf der Werkbank.</translation>
</message>
<message>
<source>measuring an impedance</source>
<translation>Impedanz messen</translation>
</message>
<message>
<source>Stop (%1% done)</source>
<translation>Stopp (%1% fertig)</translation>
</message>
<message>
<source>Distortion against level</source>
<translation>Verzerrung über Pegel</translation>
</message>
<message>
<source>The sweeps rise to the level below, unless a limit comes first. Protect your ears.</source>
<translation>Die Sweeps steigen bis zum Pegel unten, falls nicht vorher eine Grenze erreicht wird. Schützen Sie Ihr Gehör.</translation>
</message>
<message>
<source>Start the series</source>
<translation>Reihe starten</translation>
</message>
<message>
<source>Compression</source>
<translation>Kompression</translation>
</message>
<message>
<source>The worst figures of each level</source>
<translation>Die schlechtesten Werte je Pegel</translation>
</message>
<message>
<source>Series of %1</source>
<translation>Reihe von %1</translation>
</message>
<message>
<source>measuring a level</source>
<translation>Pegel messen</translation>
</message>
<message>
<source>Live transfer function</source>
<translation>Live-Übertragungsfunktion</translation>
</message>
<message>
<source>Start</source>
<translation>Start</translation>
</message>
<message>
<source>Level and coherence</source>
<translation>Pegel und Kohärenz</translation>
</message>
<message>
<source>The reference is the loopback input, or else what is played.</source>
<translation>Die Referenz ist der Loopback-Eingang, sonst das abgespielte Signal.</translation>
</message>
<message>
<source>Find the delay</source>
<translation>Verzögerung suchen</translation>
</message>
<message>
<source>Restart the average</source>
<translation>Mittelung neu starten</translation>
</message>
<message>
<source>Keep the trace (Space)</source>
<translation>Kurve behalten (Leertaste)</translation>
</message>
<message>
<source>As a measurement on the workbench, with all its detail</source>
<translation>Als Messung auf der Werkbank, mit allen Details</translation>
</message>
<message>
<source>Music…</source>
<translation>Musik…</translation>
</message>
<message>
<source>Noise is exact at once. Music needs longer averaging</source>
<translation>Rauschen ist sofort genau. Musik braucht längere Mittelung</translation>
</message>
<message>
<source>Starting the sound</source>
<translation>Der Ton wird gestartet</translation>
</message>
<message>
<source>The input clips. Lower the input gain or the level.</source>
<translation>Der Eingang übersteuert. Senken Sie die Eingangsverstärkung oder den Pegel.</translation>
</message>
<message>
<source>Kept</source>
<translation>Behalten</translation>
</message>
<message>
<source>Trace</source>
<translation>Kurve</translation>
</message>
<message>
<source>keeping a trace</source>
<translation>Kurve behalten</translation>
</message>
<message>
<source>Match the levels</source>
<translation>Pegel angleichen</translation>
</message>
<message>
<source>Align the arrivals</source>
<translation>Ankünfte ausrichten</translation>
</message>
<message>
<source>Calculate…</source>
<translation>Berechnen…</translation>
</message>
<message>
<source>Save…</source>
<translation>Sichern…</translation>
</message>
<message>
<source>Overlay</source>
<translation>Überlagerung</translation>
</message>
<message>
<source>Two cursors</source>
<translation>Zwei Cursor</translation>
</message>
<message>
<source>Drag them to read every curve at two places</source>
<translation>Ziehen Sie sie, um jede Kurve an zwei Stellen abzulesen</translation>
</message>
<message>
<source>Brings each curve to the level of the first</source>
<translation>Bringt jede Kurve auf den Pegel der ersten</translation>
</message>
<message>
<source>Otherwise curves that share a timing reference keep their delays</source>
<translation>Sonst behalten Kurven mit gemeinsamer Zeitreferenz ihre Verzögerungen</translation>
</message>
<message>
<source>Measurements and impedances that belong to no loudspeaker</source>
<translation>Messungen und Impedanzen, die zu keinem Lautsprecher gehören</translation>
</message>
<message>
<source>A sum, a difference, an average and more, of the selected measurements in the order in which you picked them</source>
<translation>Summe, Differenz, Mittelwert und mehr aus den gewählten Messungen, in der Reihenfolge Ihrer Auswahl</translation>
</message>
<message>
<source>To equalize it like any other. A result goes on following its sources</source>
<translation>Um sie wie jede andere zu entzerren. Ein Ergebnis folgt weiter seinen Quellen</translation>
</message>
<message>
<source>Open some files, or measure.</source>
<translation>Öffnen Sie Dateien, oder messen Sie.</translation>
</message>
<message>
<source>Tick the curves that you want to see.</source>
<translation>Haken Sie die Kurven an, die Sie sehen möchten.</translation>
</message>
<message>
<source>The cursors</source>
<translation>Die Cursor</translation>
</message>
<message>
<source>The values at the cursors</source>
<translation>Die Werte an den Cursorn</translation>
</message>
<message>
<source>Difference</source>
<translation>Differenz</translation>
</message>
<message>
<source>Calculate</source>
<translation>Berechnen</translation>
</message>
<message>
<source>Swap the sources</source>
<translation>Quellen tauschen</translation>
</message>
<message>
<source>The result keeps its recipe, and follows its sources. Gain, delay and polarity change the last source.</source>
<translation>Das Ergebnis behält seine Formel und folgt seinen Quellen. Verstärkung, Verzögerung und Polarität wirken auf die letzte Quelle.</translation>
</message>
<message>
<source>calculating</source>
<translation>Berechnen</translation>
</message>
<message>
<source>The workbench's tools</source>
<translation>Die Werkzeuge der Werkbank</translation>
</message>
<message>
<source>Several devices match "%1". Choose one of: %2.</source>
<translation>Mehrere Geräte passen zu „%1“. Zur Wahl stehen: %2.</translation>
</message>
<message>
<source>There is no input device "%1". Connect it, or choose one of these devices: %2.</source>
<translation>Es gibt kein Eingabegerät „%1“. Schließen Sie es an, oder wählen Sie eines dieser Geräte: %2.</translation>
</message>
<message>
<source>There is no output device "%1". Connect it, or choose one of these devices: %2.</source>
<translation>Es gibt kein Ausgabegerät „%1“. Schließen Sie es an, oder wählen Sie eines dieser Geräte: %2.</translation>
</message>
<message>
<source>Demo room with 2.2 (simulated)</source>
<translation>Demoraum mit 2.2 (simuliert)</translation>
</message>
<message>
<source>Demo room with 5.1 (simulated)</source>
<translation>Demoraum mit 5.1 (simuliert)</translation>
</message>
<message>
<source>Demo room with an active two-way (simulated)</source>
<translation>Demoraum mit aktiver Zweiwegebox (simuliert)</translation>
</message>
<message>
<source>Demo impedance jig (simulated)</source>
<translation>Demo-Impedanzaufbau (simuliert)</translation>
</message>
<message>
<source>"%1" has no input channel %2. Choose one from 1 to %3.</source>
<translation>„%1“ hat keinen Eingangskanal %2. Wählen Sie einen von 1 bis %3.</translation>
</message>
<message>
<source>"%1" has no output channel %2. Choose one from 1 to %3.</source>
<translation>„%1“ hat keinen Ausgangskanal %2. Wählen Sie einen von 1 bis %3.</translation>
</message>
<message>
<source>Cannot open "%1" at %2 Hz. Its own rate is %3 Hz: choose that, check its cable, and close other programs that use it.</source>
<translation>„%1“ lässt sich mit %2 Hz nicht öffnen. Seine eigene Rate ist %3 Hz: Wählen Sie diese, prüfen Sie das Kabel, und schließen Sie andere Programme, die es nutzen.</translation>
</message>
<message>
<source>This computer's sound server is PulseAudio, which cannot run an export for PipeWire.</source>
<translation>Der Soundserver dieses Computers ist PulseAudio. Es kann keinen Export für PipeWire ausführen.</translation>
</message>
<message>
<source>It is not clear which output of PipeWire is meant. Make the one with your loudspeakers the default, or name it with --output.</source>
<translation>Es ist unklar, welcher Ausgang von PipeWire gemeint ist. Machen Sie den mit Ihren Lautsprechern zum Standard, oder nennen Sie ihn mit --output.</translation>
</message>
<message>
<source>"%1" has %2 channels, but this export plays on %3. Choose another output, or another profile for it.</source>
<translation>„%1“ hat %2 Kanäle, dieser Export spielt aber auf %3. Wählen Sie einen anderen Ausgang oder ein anderes Profil dafür.</translation>
</message>
<message>
<source>Make "Polewright equalizer" the default output. It plays on "%1".</source>
<translation>„Polewright equalizer“ zum Standardausgang machen. Er spielt auf „%1“.</translation>
</message>
<message>
<source>"%1" is running, and filters the sound too.</source>
<translation>„%1“ läuft und filtert den Ton ebenfalls.</translation>
</message>
<message>
<source>The equalizer is installed in %1.</source>
<translation>Der Equalizer ist in %1 installiert.</translation>
</message>
<message>
<source>Choose "Polewright equalizer" as the output.</source>
<translation>Wählen Sie „Polewright equalizer“ als Ausgang.</translation>
</message>
<message>
<source>Choose "Polewright equalizer" as the output. If there is none, this PipeWire could not load it: try the form FIR.</source>
<translation>Wählen Sie „Polewright equalizer“ als Ausgang. Fehlt er, so konnte dieses PipeWire ihn nicht laden: Versuchen Sie die Form FIR.</translation>
</message>
<message>
<source>What is installed in %1 holds a crossover. Without it, a tweeter may get the whole band: switch the amplifiers off first.</source>
<translation>Was in %1 installiert ist, enthält eine Weiche. Ohne sie kann ein Hochtöner das ganze Band bekommen: Schalten Sie zuerst die Verstärker aus.</translation>
</message>
<message>
<source>This was measured through Polewright's own equalizer. To design a new one, choose the sound card itself as the output.</source>
<translation>Dies wurde durch Polewrights eigenen Equalizer gemessen. Um einen neuen zu entwerfen, wählen Sie die Soundkarte selbst als Ausgang.</translation>
</message>
<message>
<source>An equalizer of Polewright is installed in %1. If this output plays through it, remove it before you measure for a new one.</source>
<translation>In %1 ist ein Equalizer von Polewright installiert. Spielt dieser Ausgang durch ihn, so entfernen Sie ihn, bevor Sie für einen neuen messen.</translation>
</message>
<message>
<source>The sound system did not start: %1. Check that other programs can play sound.</source>
<translation>Das Audiosystem ist nicht gestartet: %1. Prüfen Sie, ob andere Programme Ton abspielen können.</translation>
</message>
<message>
<source>Cannot open "%1" at %2 Hz: %3. Check its cable, close other programs that use it, or choose another rate.</source>
<translation>„%1“ lässt sich mit %2 Hz nicht öffnen: %3. Prüfen Sie das Kabel, schließen Sie andere Programme, die es nutzen, oder wählen Sie eine andere Rate.</translation>
</message>
<message>
<source>Cannot open "%1". Check its cable, and look for devices again.</source>
<translation>„%1“ lässt sich nicht öffnen. Prüfen Sie das Kabel, und suchen Sie erneut nach Geräten.</translation>
</message>
<message>
<source>Demo room (simulated)</source>
<translation>Demoraum (simuliert)</translation>
</message>
<message>
<source>%1 is empty: it has a header but no samples. Choose another file.</source>
<translation>%1 ist leer: Die Datei hat einen Kopf, aber keine Samples. Wählen Sie eine andere.</translation>
</message>
<message>
<source>Stopped after %1 of %2 trials, with %3 right. A test that ends early proves nothing.</source>
<translation>Nach %1 von %2 Durchgängen abgebrochen, mit %3 richtigen. Ein vorzeitig beendeter Test beweist nichts.</translation>
</message>
<message>
<source>%1 of %2 right. Guessing does as well in %3% of tests, so you heard a difference.</source>
<translation>%1 von %2 richtig. Raten schafft das in %3 % der Tests, Sie haben also einen Unterschied gehört.</translation>
</message>
<message>
<source>%1 of %2 right. Guessing does as well in %3% of tests, so this shows no audible difference.</source>
<translation>%1 von %2 richtig. Raten schafft das in %3 % der Tests, ein hörbarer Unterschied zeigt sich also nicht.</translation>
</message>
<message>
<source>the sound</source>
<translation>der Ton</translation>
</message>
<message>
<source>The filter has no output for %1 of the sound's %2 channels.</source>
<translation>Das Filter hat für %1 der %2 Kanäle des Tons keinen Ausgang.</translation>
</message>
<message>
<source>It has no crossovers, and cannot take the place of the main loudspeakers' equalizers in the system. Design it for the same system.</source>
<translation>Es hat keine Weichen und kann die Equalizer der Hauptlautsprecher im System nicht ersetzen. Entwerfen Sie es für dasselbe System.</translation>
</message>
<message>
<source>The room has %1 responses, but the sound has %2 channels. Give as many, or one.</source>
<translation>Der Raum hat %1 Antworten, der Ton aber %2 Kanäle. Geben Sie ebenso viele an, oder eine.</translation>
</message>
<message>
<source>%1 plays on channel %2, but "%3" offers only %4. Choose a device with more.</source>
<translation>%1 spielt auf Kanal %2, aber „%3“ bietet nur %4. Wählen Sie ein Gerät mit mehr Kanälen.</translation>
</message>
<message>
<source>%1 plays on channel %2, which is not open yet. Stop, and play again.</source>
<translation>%1 spielt auf Kanal %2, der noch nicht geöffnet ist. Stoppen Sie, und spielen Sie erneut ab.</translation>
</message>
<message>
<source>The room is for headphones, and cannot be heard through a system with crossovers. Play without the room.</source>
<translation>Der Raum ist für Kopfhörer gedacht und lässt sich nicht über ein System mit Weichen hören. Spielen Sie ohne den Raum ab.</translation>
</message>
<message>
<source>"%1" cannot be played on "%2", since only one of them is simulated. Choose two real devices.</source>
<translation>„%1“ kann nicht auf „%2“ abgespielt werden, da nur eines davon simuliert ist. Wählen Sie zwei echte Geräte.</translation>
</message>
<message>
<source>"%1" has stopped: it may have been unplugged. Check its cable, and look for devices again.</source>
<translation>„%1“ ist stehen geblieben: Vielleicht wurde es abgezogen. Prüfen Sie das Kabel, und suchen Sie erneut nach Geräten.</translation>
</message>
<message>
<source>It would go around the %1 of channel %2. Design it for the same system.</source>
<translation>Es würde den %1 von Kanal %2 umgehen. Entwerfen Sie es für dasselbe System.</translation>
</message>
<message>
<source>It has %1 channels, but the system has %2 main loudspeakers.</source>
<translation>Es hat %1 Kanäle, aber das System hat %2 Hauptlautsprecher.</translation>
</message>
<message>
<source>the system</source>
<translation>das System</translation>
</message>
<message>
<source>It would go around the crossover of channel %1. Design it for the same system.</source>
<translation>Es würde die Weiche von Kanal %1 umgehen. Entwerfen Sie es für dasselbe System.</translation>
</message>
<message>
<source>It plays something else on channel %1 than the system does. Design it for the same system.</source>
<translation>Es spielt auf Kanal %1 etwas anderes als das System. Entwerfen Sie es für dasselbe System.</translation>
</message>
<message>
<source>Starting the noise</source>
<translation>Das Rauschen beginnt</translation>
</message>
<message>
<source>Averaging output %1</source>
<translation>Ausgang %1 wird gemittelt</translation>
</message>
<message>
<source>Averaging</source>
<translation>Wird gemittelt</translation>
</message>
<message>
<source>The input clipped. Lower the input gain or the level, handle the microphone gently, and measure again.</source>
<translation>Der Eingang hat übersteuert. Senken Sie die Eingangsverstärkung oder den Pegel, bewegen Sie das Mikrofon behutsam, und messen Sie erneut.</translation>
</message>
<message>
<source>Very little was heard. Check that the pink noise plays, as loud as ordinary music.</source>
<translation>Es war sehr wenig zu hören. Prüfen Sie, ob das rosa Rauschen läuft, so laut wie gewöhnliche Musik.</translation>
</message>
<message>
<source>The pink noise stands less than 15 dB above the room's own in many bands. Play louder, or make the room quieter.</source>
<translation>Das rosa Rauschen liegt in vielen Bändern weniger als 15 dB über dem des Raums. Spielen Sie lauter, oder sorgen Sie für mehr Ruhe.</translation>
</message>
<message>
<source>Listening to the calibrator</source>
<translation>Der Kalibrator wird aufgenommen</translation>
</message>
<message>
<source>Demo room, seat %1</source>
<translation>Demoraum, Platz %1</translation>
</message>
<message>
<source>Checking the level</source>
<translation>Der Pegel wird geprüft</translation>
</message>
<message>
<source>The level check failed at input %1. %2</source>
<translation>Die Pegelprüfung ist an Eingang %1 gescheitert. %2</translation>
</message>
<message>
<source>A limit in dB SPL needs a calibrated microphone. Give its sensitivity, or switch that limit off.</source>
<translation>Eine Grenze in dB SPL braucht ein kalibriertes Mikrofon. Geben Sie seine Empfindlichkeit an, oder schalten Sie diese Grenze ab.</translation>
</message>
<message>
<source>Sweeping at %1 dBFS</source>
<translation>Sweep mit %1 dBFS</translation>
</message>
<message>
<source>Stopped at %1 dBFS: %2</source>
<translation>Bei %1 dBFS angehalten: %2</translation>
</message>
<message>
<source>Ended at %1 dBFS, the highest level that you allow.</source>
<translation>Bei %1 dBFS beendet, dem höchsten Pegel, den Sie erlauben.</translation>
</message>
<message>
<source>The input clips, which falsifies the response. Lower the input gain or the level, and measure again.</source>
<translation>Der Eingang übersteuert, was den Frequenzgang verfälscht. Senken Sie die Eingangsverstärkung oder den Pegel, und messen Sie erneut.</translation>
</message>
<message>
<source>A transfer function needs a reference. Choose an output to play on, or the loopback input that hears what is played.</source>
<translation>Eine Übertragungsfunktion braucht eine Referenz. Wählen Sie einen Ausgang zum Abspielen oder den Loopback-Eingang, der das Signal hört.</translation>
</message>
<message>
<source>There is no output to play %1 on. Choose one, or play it from elsewhere.</source>
<translation>Es gibt keinen Ausgang, um %1 abzuspielen. Wählen Sie einen, oder spielen Sie es anderswo ab.</translation>
</message>
<message>
<source>Running</source>
<translation>Läuft</translation>
</message>
<message>
<source>Playing the music</source>
<translation>Die Musik wird gespielt</translation>
</message>
<message>
<source>The recording</source>
<translation>Die Aufnahme</translation>
</message>
<message>
<source>Measuring output %1</source>
<translation>Ausgang %1 wird gemessen</translation>
</message>
<message>
<source>A sweep at %1 dBFS</source>
<translation>Ein Sweep mit %1 dBFS</translation>
</message>
<message>
<source>Measured through an equalizer.</source>
<translation>Durch einen Equalizer gemessen.</translation>
</message>
<message>
<source>The sound system reported dropped samples. Close other programs, and measure again.</source>
<translation>Das Audiosystem hat verlorene Samples gemeldet. Schließen Sie andere Programme, und messen Sie erneut.</translation>
</message>
<message>
<source>The microphones heard different numbers of sweeps. Check input %1, and measure again.</source>
<translation>Die Mikrofone haben unterschiedlich viele Sweeps gehört. Prüfen Sie Eingang %1, und messen Sie erneut.</translation>
</message>
<message>
<source>Measuring %1</source>
<translation>%1 wird gemessen</translation>
</message>
<message>
<source>Listening: play the sweep's file now</source>
<translation>Bereit: Spielen Sie jetzt die Sweep-Datei ab</translation>
</message>
<message>
<source>No sweep was heard in two minutes. Check that the player plays the same file, and loudly enough.</source>
<translation>In zwei Minuten war kein Sweep zu hören. Prüfen Sie, ob der Player dieselbe Datei abspielt, und laut genug.</translation>
</message>
<message>
<source>The sweep was heard; recording the rest</source>
<translation>Sweep gehört; der Rest wird aufgenommen</translation>
</message>
<message>
<source>A system is measured with one microphone, seat by seat. Choose one input channel.</source>
<translation>Ein System wird mit einem Mikrofon gemessen, Platz für Platz. Wählen Sie einen einzigen Eingangskanal.</translation>
</message>
<message>
<source>Choose the output to measure.</source>
<translation>Wählen Sie den zu messenden Ausgang.</translation>
</message>
<message>
<source>%1 (%2 of %3)</source>
<translation>%1 (%2 von %3)</translation>
</message>
<message>
<source>Point the loudspeaker straight at the microphone.</source>
<translation>Richten Sie den Lautsprecher genau auf das Mikrofon.</translation>
</message>
<message>
<source>Turn the loudspeaker about its baffle until the microphone is %1° to the right of its axis, as you face it.</source>
<translation>Drehen Sie den Lautsprecher um seine Schallwand, bis das Mikrofon von vorn gesehen %1° rechts von seiner Achse steht.</translation>
</message>
<message>
<source>Turn the loudspeaker about its baffle until the microphone is %1° to the left of its axis, as you face it.</source>
<translation>Drehen Sie den Lautsprecher um seine Schallwand, bis das Mikrofon von vorn gesehen %1° links von seiner Achse steht.</translation>
</message>
<message>
<source>Lay the loudspeaker on its side, and turn it until the microphone is %1° off its axis, toward its top.</source>
<translation>Legen Sie den Lautsprecher auf die Seite, und drehen Sie ihn, bis das Mikrofon %1° neben seiner Achse steht, zur Oberseite hin.</translation>
</message>
<message>
<source>Lay the loudspeaker on its side, and turn it until the microphone is %1° off its axis, toward its bottom.</source>
<translation>Legen Sie den Lautsprecher auf die Seite, und drehen Sie ihn, bis das Mikrofon %1° neben seiner Achse steht, zur Unterseite hin.</translation>
</message>
<message>
<source>Put the microphone exactly where it stood for %1.</source>
<translation>Stellen Sie das Mikrofon genau dorthin, wo es für %1 stand.</translation>
</message>
<message>
<source>Put the microphone at %1, where a listener's head would be.</source>
<translation>Stellen Sie das Mikrofon an %1, wo der Kopf eines Hörers wäre.</translation>
</message>
<message>
<source>%1 does not tell on which devices it was measured. Choose an output and an input.</source>
<translation>%1 gibt nicht an, mit welchen Geräten gemessen wurde. Wählen Sie einen Ausgang und einen Eingang.</translation>
</message>
<message>
<source>Nothing was measured at %1. Choose another seat.</source>
<translation>An %1 wurde nichts gemessen. Wählen Sie einen anderen Platz.</translation>
</message>
<message>
<source>The outputs' timing is known only at %1. Verify there.</source>
<translation>Der Zeitbezug der Ausgänge ist nur an %1 bekannt. Prüfen Sie dort.</translation>
</message>
<message>
<source>"%1" has stopped: it may have been unplugged. Check its cable, look for devices again, and repeat the take.</source>
<translation>„%1“ ist stehen geblieben: Vielleicht wurde es abgezogen. Prüfen Sie das Kabel, suchen Sie erneut nach Geräten, und wiederholen Sie die Messung.</translation>
</message>
<message>
<source>The computer was too busy to take the recording, and samples were dropped. Close other programs, and measure again.</source>
<translation>Der Computer war zu beschäftigt für die Aufnahme, und Samples gingen verloren. Schließen Sie andere Programme, und messen Sie erneut.</translation>
</message>
<message>
<source>"%1" sends samples that are not numbers. Plug it in again, or choose another input.</source>
<translation>„%1“ sendet Samples, die keine Zahlen sind. Stecken Sie es neu ein, oder wählen Sie einen anderen Eingang.</translation>
</message>
<message>
<source>A recording of %1 s passes the limit of %2 frames. Use fewer or shorter sweeps.</source>
<translation>Eine Aufnahme von %1 s überschreitet die Grenze von %2 Frames. Nehmen Sie weniger oder kürzere Sweeps.</translation>
</message>
<message>
<source>Starting in %1 s</source>
<translation>Start in %1 s</translation>
</message>
<message>
<source>Output channels</source>
<translation>Ausgangskanäle</translation>
</message>
<message>
<source>The loudspeakers to measure, in turn. In stereo, 1 is left and 2 is right</source>
<translation>Die Lautsprecher, die der Reihe nach gemessen werden. In Stereo ist 1 links und 2 rechts</translation>
</message>
<message>
<source>Band (Hz)</source>
<translation>Band (Hz)</translation>
</message>
<message>
<source>Nothing is played outside it. Full is 10:22000, subwoofer 10:300, tweeter 1500:21000</source>
<translation>Außerhalb wird nichts abgespielt. Der ganze Bereich ist 10:22000, Subwoofer 10:300, Hochtöner 1500:21000</translation>
</message>
<message>
<source>Level (dBFS)</source>
<translation>Pegel (dBFS)</translation>
</message>
<message>
<source>The highest peak that is played. Aim for the loudness of ordinary music</source>
<translation>Die höchste Spitze, die abgespielt wird. Zielen Sie auf die Lautstärke gewöhnlicher Musik</translation>
</message>
<message>
<source>Sample rate (Hz)</source>
<translation>Abtastrate (Hz)</translation>
</message>
<message>
<source>Otherwise 48000, or what a device offers instead</source>
<translation>Sonst 48000, oder was ein Gerät stattdessen anbietet</translation>
</message>
<message>
<source>Sweep length (s)</source>
<translation>Sweep-Dauer (s)</translation>
</message>
<message>
<source>A longer sweep overcomes more noise</source>
<translation>Ein längerer Sweep setzt sich gegen mehr Störgeräusch durch</translation>
</message>
<message>
<source>Sweeps to average</source>
<translation>Gemittelte Sweeps</translation>
</message>
<message>
<source>Each doubling lowers the noise by 3 dB, and a spoilt sweep is left out</source>
<translation>Jede Verdopplung senkt das Rauschen um 3 dB, und ein gestörter Sweep wird ausgelassen</translation>
</message>
<message>
<source>Timing reference</source>
<translation>Zeitreferenz</translation>
</message>
<message>
<source>The output that marks time for all, so that delays compare: a loudspeaker with treble, or a loopback</source>
<translation>Der Ausgang, der für alle die Zeit markiert, damit Laufzeiten vergleichbar sind: ein Lautsprecher mit Höhen oder ein Loopback</translation>
</message>
<message>
<source>Wake-up (s)</source>
<translation>Aufwecken (s)</translation>
</message>
<message>
<source>Quiet noise first, for a receiver that swallows the start of a sound</source>
<translation>Zuerst leises Rauschen, für einen Receiver, der den Anfang eines Tons verschluckt</translation>
</message>
<message>
<source>Decay (s)</source>
<translation>Abklingen (s)</translation>
</message>
<message>
<source>The silence after each sweep. A hall or a church needs more than a living room</source>
<translation>Die Stille nach jedem Sweep. Ein Saal oder eine Kirche braucht mehr als ein Wohnzimmer</translation>
</message>
<message>
<source>Input channels</source>
<translation>Eingangskanäle</translation>
</message>
<message>
<source>The microphones, which all record at once. In the demo room, the seats</source>
<translation>Die Mikrofone, die alle zugleich aufnehmen. Im Demoraum die Sitzplätze</translation>
</message>
<message>
<source>Loopback input</source>
<translation>Loopback-Eingang</translation>
</message>
<message>
<source>The input that a cable joins to the timing reference, or else to the loudspeaker's own output</source>
<translation>Der Eingang, den ein Kabel mit der Zeitreferenz verbindet, sonst mit dem Ausgang des Lautsprechers selbst</translation>
</message>
<message>
<source>Streams</source>
<translation>Datenströme</translation>
</message>
<message>
<source>Separate opens the output and the input apart, for a device that fails to do both at once</source>
<translation>„Getrennt“ öffnet Ausgang und Eingang einzeln, für ein Gerät, das beides zugleich nicht schafft</translation>
</message>
<message>
<source>Countdown (s)</source>
<translation>Countdown (s)</translation>
</message>
<message>
<source>Time to leave the room before each take</source>
<translation>Zeit, den Raum vor jeder Messung zu verlassen</translation>
</message>
<message>
<source>Input %1 cannot be both a microphone and the loopback. Choose another channel for one of them.</source>
<translation>Eingang %1 kann nicht zugleich Mikrofon und Loopback sein. Wählen Sie für eines davon einen anderen Kanal.</translation>
</message>
<message>
<source>One loopback cable cannot follow several loudspeakers. Join it to a spare output, and make that the timing reference.</source>
<translation>Ein Loopback-Kabel kann nicht mehreren Lautsprechern folgen. Schließen Sie es an einen freien Ausgang an, und machen Sie diesen zur Zeitreferenz.</translation>
</message>
<message>
<source>There are %1 calibrations for %2 microphones. Give one for all, or one for each.</source>
<translation>Es gibt %1 Kalibrierungen für %2 Mikrofone. Geben Sie eine für alle an, oder eine für jedes.</translation>
</message>
<message>
<source>%1 begins with silence, or is shorter than a second. Choose other music.</source>
<translation>%1 beginnt mit Stille oder ist kürzer als eine Sekunde. Wählen Sie andere Musik.</translation>
</message>
<message>
<source>The test signal is not finite or is beyond full scale, so it was not played. Lower its level.</source>
<translation>Das Testsignal ist nicht endlich oder übersteuert und wurde daher nicht abgespielt. Senken Sie seinen Pegel.</translation>
</message>
<message>
<source>"%1" cannot be heard by "%2", since only one of them is simulated. Choose two real devices, or the demo room for both.</source>
<translation>„%1“ kann von „%2“ nicht gehört werden, da nur eines davon simuliert ist. Wählen Sie zwei echte Geräte, oder für beide den Demoraum.</translation>
</message>
<message>
<source>"%1" cannot be heard by "%2". Choose the same demo room for both.</source>
<translation>„%1“ ist für „%2“ nicht zu hören. Wählen Sie für beide denselben Demoraum.</translation>
</message>
<message>
<source>This needs an output device of this computer. Choose one in place of another player.</source>
<translation>Dafür braucht es ein Ausgabegerät dieses Computers. Wählen Sie eines anstelle eines anderen Players.</translation>
</message>
<message>
<source>Where the subwoofer hands over; otherwise it is found from the two, or is 80 if one is added</source>
<translation>Wo der Subwoofer übergibt; sonst wird sie aus beiden ermittelt, oder ist 80, wenn eine Weiche hinzugefügt wird</translation>
</message>
<message>
<source>Add a crossover</source>
<translation>Eine Frequenzweiche hinzufügen</translation>
</message>
<message>
<source>For measurements that were made without one: adds a slope of 24 dB an octave to each</source>
<translation>Für Messungen ohne Weiche: fügt jeder eine Flanke von 24 dB je Oktave hinzu</translation>
</message>
<message>
<source>%1 is an impulse response, so it needs a window that ends before the first reflection, such as 5 ms.</source>
<translation>%1 ist eine Impulsantwort und braucht daher ein Fenster, das vor der ersten Reflexion endet, etwa 5 ms.</translation>
</message>
<message>
<source>A port is added by its size. Give the diameters of the cone and of the port.</source>
<translation>Ein Reflexrohr wird nach seiner Größe addiert. Geben Sie die Durchmesser von Membran und Rohr an.</translation>
</message>
<message>
<source>%1 has no phase, and below the tuning the port cancels the cone. Export both with phase.</source>
<translation>%1 hat keine Phase, und unterhalb der Abstimmung löscht das Rohr die Membran aus. Exportieren Sie beide mit Phase.</translation>
</message>
<message>
<source>The near field ends at %1 Hz. Choose a splice below that.</source>
<translation>Das Nahfeld endet bei %1 Hz. Wählen Sie einen Übergang darunter.</translation>
</message>
<message>
<source>The far field is valid from %1 Hz up, but the near field ends at %2 Hz. Measure it further up, or use a longer gate.</source>
<translation>Das Fernfeld gilt ab %1 Hz, aber das Nahfeld endet bei %2 Hz. Messen Sie es weiter hinauf, oder nehmen Sie ein längeres Fenster.</translation>
</message>
<message>
<source>At %1 Hz there is no room for the splice, since both fields are known only from %2 Hz up. Choose a higher one, or use a longer gate.</source>
<translation>Bei %1 Hz ist kein Platz für den Übergang, da beide Felder erst ab %2 Hz bekannt sind. Wählen Sie einen höheren, oder nehmen Sie ein längeres Fenster.</translation>
</message>
<message>
<source>The near field of this cone holds only up to %1 Hz, which is below the splice.</source>
<translation>Das Nahfeld dieser Membran gilt nur bis %1 Hz, und das liegt unter dem Übergang.</translation>
</message>
<message>
<source>Cone diameter (cm)</source>
<translation>Membrandurchmesser (cm)</translation>
</message>
<message>
<source>From the middle of the surround to its middle</source>
<translation>Von Sickenmitte zu Sickenmitte</translation>
</message>
<message>
<source>Cones</source>
<translation>Membranen</translation>
</message>
<message>
<source>How many like the measured one play in the box</source>
<translation>Wie viele wie die gemessene in der Box spielen</translation>
</message>
<message>
<source>Port diameter (cm)</source>
<translation>Rohrdurchmesser (cm)</translation>
</message>
<message>
<source>Of the port or the passive radiator; for a slot, that of a circle with the same area</source>
<translation>Des Rohrs oder der Passivmembran; bei einem Schlitz der eines Kreises gleicher Fläche</translation>
</message>
<message>
<source>Ports</source>
<translation>Reflexrohre</translation>
</message>
<message>
<source>How many like the measured one the box has</source>
<translation>Wie viele wie das gemessene die Box hat</translation>
</message>
<message>
<source>Baffle width (cm)</source>
<translation>Schallwandbreite (cm)</translation>
</message>
<message>
<source>For the baffle step; a loudspeaker in a wall has none</source>
<translation>Für den Baffle Step; ein Lautsprecher in der Wand hat keinen</translation>
</message>
<message>
<source>Baffle height (cm)</source>
<translation>Schallwandhöhe (cm)</translation>
</message>
<message>
<source>With it, the step is worked out from the baffle's edges</source>
<translation>Damit wird der Baffle Step aus den Kanten der Schallwand berechnet</translation>
</message>
<message>
<source>Far field's gate (ms)</source>
<translation>Fernfeld-Fenster (ms)</translation>
</message>
<message>
<source>For an impulse response, up to its first reflection; for a frequency response, the gate that it was made with</source>
<translation>Bei einer Impulsantwort bis zur ersten Reflexion; bei einem Frequenzgang das Fenster, mit dem er entstand</translation>
</message>
<message>
<source>Splice (Hz)</source>
<translation>Übergang (Hz)</translation>
</message>
<message>
<source>Where the far field takes over; auto is at two cycles of its gate</source>
<translation>Wo das Fernfeld übernimmt; automatisch bei zwei Perioden seines Fensters</translation>
</message>
<message>
<source>The far field does not tell its gate, so 5 ms are assumed. Give the window if it was another.</source>
<translation>Das Fernfeld nennt sein Fenster nicht, daher werden 5 ms angenommen. Geben Sie es an, falls es ein anderes war.</translation>
</message>
<message>
<source>%1 or %2 is silent at the splice. Check the files.</source>
<translation>%1 oder %2 ist am Übergang stumm. Prüfen Sie die Dateien.</translation>
</message>
<message>
<source>At the splice, the two differ in shape by %1 dB. Check the baffle's size, and that the gate holds no reflection.</source>
<translation>Am Übergang weichen beide in der Form um %1 dB ab. Prüfen Sie die Maße der Schallwand, und dass das Fenster keine Reflexion enthält.</translation>
</message>
<message>
<source>%1 covers less than an octave, which is too little to tell its phase.</source>
<translation>%1 umfasst weniger als eine Oktave, zu wenig, um die Phase zu bestimmen.</translation>
</message>
<message>
<source>EDT (s)</source>
<translation>EDT (s)</translation>
</message>
<message>
<source>The early decay time, from the first 10 dB: how reverberant it sounds</source>
<translation>Die Anfangsnachhallzeit, aus den ersten 10 dB: wie hallig es klingt</translation>
</message>
<message>
<source>T20 (s)</source>
<translation>T20 (s)</translation>
</message>
<message>
<source>RT60, the time to die away by 60 dB, from the slope between -5 and -25 dB</source>
<translation>RT60, die Zeit zum Abklingen um 60 dB, aus der Steigung zwischen -5 und -25 dB</translation>
</message>
<message>
<source>T30 (s)</source>
<translation>T30 (s)</translation>
</message>
<message>
<source>RT60, the time to die away by 60 dB, from the slope between -5 and -35 dB</source>
<translation>RT60, die Zeit zum Abklingen um 60 dB, aus der Steigung zwischen -5 und -35 dB</translation>
</message>
<message>
<source>C50 (dB)</source>
<translation>C50 (dB)</translation>
</message>
<message>
<source>Clarity for speech: the first 50 ms against the rest</source>
<translation>Deutlichkeitsmaß für Sprache: die ersten 50 ms gegen den Rest</translation>
</message>
<message>
<source>C80 (dB)</source>
<translation>C80 (dB)</translation>
</message>
<message>
<source>Clarity for music: the first 80 ms against the rest</source>
<translation>Klarheitsmaß für Musik: die ersten 80 ms gegen den Rest</translation>
</message>
<message>
<source>D50 (%)</source>
<translation>D50 (%)</translation>
</message>
<message>
<source>Definition: the share of the sound that comes in the first 50 ms</source>
<translation>Deutlichkeit: der Anteil des Schalls, der in den ersten 50 ms kommt</translation>
</message>
<message>
<source>Range (dB)</source>
<translation>Dynamik (dB)</translation>
</message>
<message>
<source>How far the decay falls before it meets the noise</source>
<translation>Wie weit das Abklingen reicht, bis es auf das Rauschen trifft</translation>
</message>
<message>
<source>The delay holds only if both measurements share their time zero. If in doubt, measure both with a timing reference.</source>
<translation>Die Verzögerung stimmt nur, wenn beide Messungen denselben Zeitnullpunkt haben. Messen Sie im Zweifel beide mit einer Zeitreferenz.</translation>
</message>
<message>
<source>No delay brings the two into step. Check that both were measured at one spot, or try another crossover.</source>
<translation>Keine Verzögerung bringt die beiden in Gleichtakt. Prüfen Sie, ob beide an derselben Stelle gemessen wurden, oder versuchen Sie eine andere Trennfrequenz.</translation>
</message>
<message>
<source>%1 plays about as high as %2, so it may be no subwoofer.</source>
<translation>%1 spielt etwa so hoch wie %2 und ist daher vielleicht kein Subwoofer.</translation>
</message>
<message>
<source>The level holds only if both were measured at one volume. Check that before you change it by so much.</source>
<translation>Der Pegel stimmt nur, wenn beide bei gleicher Lautstärke gemessen wurden. Prüfen Sie das, bevor Sie ihn so stark ändern.</translation>
</message>
<message>
<source>Leave the delay as it is.</source>
<translation>Lassen Sie die Verzögerung, wie sie ist.</translation>
</message>
<message>
<source>Delay the subwoofer by %1 ms, or take %2 m off its distance in a receiver.</source>
<translation>Verzögern Sie den Subwoofer um %1 ms, oder verringern Sie im Receiver seine Entfernung um %2 m.</translation>
</message>
<message>
<source>Delay the mains by %1 ms, or add %2 m to the subwoofer's distance in a receiver.</source>
<translation>Verzögern Sie die Hauptlautsprecher um %1 ms, oder erhöhen Sie im Receiver die Entfernung des Subwoofers um %2 m.</translation>
</message>
<message>
<source>Invert the subwoofer's polarity.</source>
<translation>Kehren Sie die Polarität des Subwoofers um.</translation>
</message>
<message>
<source>Leave the polarity as it is.</source>
<translation>Lassen Sie die Polarität, wie sie ist.</translation>
</message>
<message>
<source>Leave the level as it is.</source>
<translation>Lassen Sie den Pegel, wie er ist.</translation>
</message>
<message>
<source>Turn the subwoofer up by %1 dB.</source>
<translation>Stellen Sie den Subwoofer um %1 dB lauter.</translation>
</message>
<message>
<source>Turn the subwoofer down by %1 dB.</source>
<translation>Stellen Sie den Subwoofer um %1 dB leiser.</translation>
</message>
<message>
<source>Around %1 Hz, the two then lose %2 dB to each other, in place of %3 dB.</source>
<translation>Um %1 Hz löschen sich die beiden dann um %2 dB aus, statt um %3 dB.</translation>
</message>
<message>
<source>%1 covers %2 to %3 Hz, which does not reach across the crossover at %4 Hz. Measure it over a wider band.</source>
<translation>%1 umfasst %2 bis %3 Hz und reicht damit nicht über die Trennfrequenz von %4 Hz. Messen Sie ein breiteres Band.</translation>
</message>
<message>
<source>%1 ms is too short to show anything of %2. Choose a longer span.</source>
<translation>%1 ms sind zu kurz, um etwas von %2 zu zeigen. Wählen Sie eine längere Zeitspanne.</translation>
</message>
<message>
<source>"%1" is not a number. Give one from %2 to %3.</source>
<translation>„%1“ ist keine Zahl. Geben Sie eine von %2 bis %3 an.</translation>
</message>
<message>
<source>"%1" could be %2 or %3. Write one of those.</source>
<translation>„%1“ könnte %2 oder %3 sein. Schreiben Sie eines davon.</translation>
</message>
<message>
<source>%1 is out of range. Give a number from %2 to %3.</source>
<translation>%1 liegt außerhalb des Bereichs. Geben Sie eine Zahl von %2 bis %3 an.</translation>
</message>
<message>
<source>%1 has a fraction. Give a whole number from %2 to %3.</source>
<translation>%1 hat Nachkommastellen. Geben Sie eine ganze Zahl von %2 bis %3 an.</translation>
</message>
<message>
<source>Channel %1 is given twice. Give each once, such as 1,2.</source>
<translation>Kanal %1 ist doppelt angegeben. Nennen Sie jeden einmal, etwa 1,2.</translation>
</message>
<message>
<source>"%1" is not known. Choose one of: %2.</source>
<translation>„%1“ ist unbekannt. Zur Wahl stehen: %2.</translation>
</message>
<message>
<source>The limits leave an error of %1 dB even to a perfect fit.</source>
<translation>Die Grenzen lassen selbst einer perfekten Anpassung %1 dB Fehler.</translation>
</message>
<message>
<source>The best fit is a tie: %1.</source>
<translation>Gleichauf am besten: %1.</translation>
</message>
<message>
<source>The best fit: %1.</source>
<translation>Am besten: %1.</translation>
</message>
<message>
<source>Within %1 dB of it, which is too little to hear: %2.</source>
<translation>Höchstens %1 dB dahinter, was nicht hörbar ist: %2.</translation>
</message>
<message>
<source>The seats differ by %1 dB, which is more than any two methods do.</source>
<translation>Die Plätze unterscheiden sich um %1 dB, mehr als irgend zwei Methoden.</translation>
</message>
<message>
<source>%1 over %2</source>
<translation>%1 über %2</translation>
</message>
<message>
<source>Sections to come within %1 dB of what the limits allow: %2.</source>
<translation>Sektionen, um bis auf %1 dB an das zu kommen, was die Grenzen erlauben: %2.</translation>
</message>
<message>
<source>None gets there with %1.</source>
<translation>Mit %1 schafft es keine.</translation>
</message>
<message>
<source>%1 are enough for: %2.</source>
<translation>%1 genügen für: %2.</translation>
</message>
<message>
<source>Some bass notes boom.</source>
<translation>Manche Basstöne dröhnen.</translation>
</message>
<message>
<source>Some bass notes go missing.</source>
<translation>Manche Basstöne fehlen.</translation>
</message>
<message>
<source>Voices sound thick.</source>
<translation>Stimmen klingen dick.</translation>
</message>
<message>
<source>Voices sound thin.</source>
<translation>Stimmen klingen dünn.</translation>
</message>
<message>
<source>The midrange sounds boxy.</source>
<translation>Die Mitten klingen topfig.</translation>
</message>
<message>
<source>The midrange sounds hollow.</source>
<translation>Die Mitten klingen hohl.</translation>
</message>
<message>
<source>The sound is hard and glaring.</source>
<translation>Der Klang ist hart und grell.</translation>
</message>
<message>
<source>Voices seem far away.</source>
<translation>Stimmen wirken weit entfernt.</translation>
</message>
<message>
<source>The treble is sharp.</source>
<translation>Die Höhen sind scharf.</translation>
</message>
<message>
<source>The treble is dull.</source>
<translation>Die Höhen sind matt.</translation>
</message>
<message>
<source>The filters that were set by hand leave it.</source>
<translation>Die von Hand gesetzten Filter lassen es stehen.</translation>
</message>
<message>
<source>The device's %1 filters do not suffice for it. A narrower band leaves more of them for the rest.</source>
<translation>Die %1 Filter des Geräts reichen dafür nicht. Ein schmaleres Band lässt mehr davon für den Rest.</translation>
</message>
<message>
<source>The sections do not suffice for it. More of them would.</source>
<translation>Die Sektionen reichen dafür nicht. Mit mehr ginge es.</translation>
</message>
<message>
<source>The cut limit of %1 dB is reached.</source>
<translation>Die Absenkungsgrenze von %1 dB ist erreicht.</translation>
</message>
<message>
<source>Only cuts are allowed.</source>
<translation>Nur Absenkungen sind erlaubt.</translation>
</message>
<message>
<source>Without a preamp, nothing may be boosted.</source>
<translation>Ohne Vorverstärkung darf nichts angehoben werden.</translation>
</message>
<message>
<source>The loudspeaker has rolled off there, and a boost would only strain it.</source>
<translation>Der Lautsprecher ist dort schon abgefallen, und eine Anhebung würde ihn nur belasten.</translation>
</message>
<message>
<source>The boost limit of %1 dB protects the loudspeaker and the amplifier.</source>
<translation>Die Anhebungsgrenze von %1 dB schützt Lautsprecher und Verstärker.</translation>
</message>
<message>
<source>The seats differ by %1 dB there, so more would help one and harm another.</source>
<translation>Die Plätze unterscheiden sich dort um %1 dB; mehr würde einem helfen und einem anderen schaden.</translation>
</message>
<message>
<source>So narrow a dip is sound that cancels itself, and a boost would cancel too. Moving the loudspeaker or the seat may help.</source>
<translation>Eine so schmale Senke ist Schall, der sich selbst auslöscht, und eine Anhebung täte das auch. Lautsprecher oder Sitzplatz zu versetzen kann helfen.</translation>
</message>
<message>
<source>The limits allow no more.</source>
<translation>Mehr erlauben die Grenzen nicht.</translation>
</message>
<message>
<source>Everything below %1 Hz. %2</source>
<translation>Alles unter %1 Hz. %2</translation>
</message>
<message>
<source>Everything above %1 Hz. %2</source>
<translation>Alles über %1 Hz. %2</translation>
</message>
<message>
<source>The shape below %1 Hz, though the filter changes the level there by up to %2 dB. %3</source>
<translation>Der Verlauf unter %1 Hz, obwohl das Filter den Pegel dort um bis zu %2 dB ändert. %3</translation>
</message>
<message>
<source>The shape above %1 Hz, though the filter changes the level there by up to %2 dB. %3</source>
<translation>Der Verlauf über %1 Hz, obwohl das Filter den Pegel dort um bis zu %2 dB ändert. %3</translation>
</message>
<message>
<source>Everything below %1 Hz. %2 From there to %3 Hz, the correction fades in, to %4 dB.</source>
<translation>Alles unter %1 Hz. %2 Von dort bis %3 Hz setzt die Korrektur ein, bis zu %4 dB.</translation>
</message>
<message>
<source>Everything above %1 Hz. %2 From %3 Hz to there, the correction fades out, from %4 dB.</source>
<translation>Alles über %1 Hz. %2 Von %3 Hz bis dorthin klingt die Korrektur aus, von %4 dB an.</translation>
</message>
<message>
<source>It was not measured.</source>
<translation>Es wurde nicht gemessen.</translation>
</message>
<message>
<source>A gate of %1 ms does not resolve it.</source>
<translation>Ein Fenster von %1 ms löst das nicht auf.</translation>
</message>
<message>
<source>It lies outside the chosen band.</source>
<translation>Es liegt außerhalb des gewählten Bands.</translation>
</message>
<message>
<source>The largest boost is %1 dB, at %2 Hz.</source>
<translation>Die größte Anhebung beträgt %1 dB, bei %2 Hz.</translation>
</message>
<message>
<source>It takes %1 dB of headroom: the export turns the level down by so much, so that nothing clips.</source>
<translation>Das kostet %1 dB Aussteuerungsreserve: Der Export senkt den Pegel um so viel, damit nichts übersteuert.</translation>
</message>
<message>
<source>It takes no headroom, since nothing is boosted.</source>
<translation>Das kostet keine Aussteuerungsreserve, da nichts angehoben wird.</translation>
</message>
<message>
<source>Music will be about %1 dB quieter until you turn the volume up.</source>
<translation>Musik wird etwa %1 dB leiser sein, bis Sie lauter drehen.</translation>
</message>
<message>
<source>It lies outside the band of %1 to %2 Hz.</source>
<translation>Das liegt außerhalb des Bands von %1 bis %2 Hz.</translation>
</message>
<message>
<source>The target's stop band is not followed: at %1 Hz, the result lies %2 dB above it. %3 An equalizer protects no driver; a crossover does.</source>
<translation>Dem Sperrbereich des Ziels wird nicht gefolgt: Bei %1 Hz liegt das Ergebnis %2 dB darüber. %3 Ein Entzerrer schützt kein Chassis; eine Weiche tut es.</translation>
</message>
<message>
<source>At %1 Hz, the result lies %2 dB above the target. %3</source>
<translation>Bei %1 Hz liegt das Ergebnis %2 dB über dem Ziel. %3</translation>
</message>
<message>
<source>At %1 Hz, the result lies %2 dB below the target. %3</source>
<translation>Bei %1 Hz liegt das Ergebnis %2 dB unter dem Ziel. %3</translation>
</message>
<message>
<source>The mean distance from the target goes from %1 to %2 dB.</source>
<translation>Der mittlere Abstand vom Ziel geht von %1 auf %2 dB.</translation>
</message>
<message>
<source>A peak of %1 dB at %2 Hz. %3</source>
<translation>Eine Spitze von %1 dB bei %2 Hz. %3</translation>
</message>
<message>
<source>A dip of %1 dB at %2 Hz. %3</source>
<translation>Eine Senke von %1 dB bei %2 Hz. %3</translation>
</message>
<message>
<source>The peak at %1 Hz, from %2 to %3 dB.</source>
<translation>Die Spitze bei %1 Hz, von %2 auf %3 dB.</translation>
</message>
<message>
<source>The dip at %1 Hz, from %2 to %3 dB.</source>
<translation>Die Senke bei %1 Hz, von %2 auf %3 dB.</translation>
</message>
<message>
<source>Little: the response is within 2 dB of the target throughout the band.</source>
<translation>Wenig: Der Frequenzgang liegt im ganzen Band innerhalb von 2 dB um das Ziel.</translation>
</message>
<message>
<source>Nothing that lies more than 2 dB from the target.</source>
<translation>Nichts, was mehr als 2 dB vom Ziel abweicht.</translation>
</message>
<message>
<source>What was wrong</source>
<translation>Was nicht stimmte</translation>
</message>
<message>
<source>What was corrected</source>
<translation>Was korrigiert wurde</translation>
</message>
<message>
<source>What was left alone, and why</source>
<translation>Was belassen wurde, und warum</translation>
</message>
<message>
<source>What it costs</source>
<translation>Was es kostet</translation>
</message>
<message>
<source>An equalizer would not help here: the response is already within %1 dB of the target.</source>
<translation>Ein Equalizer würde hier nicht helfen: Der Frequenzgang liegt schon innerhalb von %1 dB um das Ziel.</translation>
</message>
<message>
<source>An equalizer would not help here: the seats disagree, and their error is expected to go from %1 to %2 dB. Move the loudspeaker, or equalize for fewer seats.</source>
<translation>Ein Equalizer würde hier nicht helfen: Die Plätze weichen voneinander ab, und ihr Fehler ginge voraussichtlich von %1 auf %2 dB. Versetzen Sie den Lautsprecher, oder entzerren Sie für weniger Plätze.</translation>
</message>
<message>
<source>This equalizer would not help: the error goes from %1 to %2 dB. Try more sections, another method or wider limits.</source>
<translation>Dieser Equalizer würde nicht helfen: Der Fehler geht von %1 auf %2 dB. Versuchen Sie mehr Sektionen, eine andere Methode oder weitere Grenzen.</translation>
</message>
<message>
<source>Imported</source>
<translation>Importiert</translation>
</message>
<message>
<source>A finished equalizer: imported, or pinned earlier</source>
<translation>Ein fertiger Equalizer: importiert oder zuvor angeheftet</translation>
</message>
<message>
<source>It plays nothing on this loudspeaker's channel.</source>
<translation>Es spielt nichts auf dem Kanal dieses Lautsprechers.</translation>
</message>
<message>
<source>Not as predicted: the sum is %1 dB from the prediction on average, and %2 dB around %3 Hz. Check the microphone's place, and each output's cable, polarity and volume.</source>
<translation>Nicht wie vorhergesagt: Die Summe liegt im Mittel %1 dB von der Vorhersage entfernt, und %2 dB bei etwa %3 Hz. Prüfen Sie den Ort des Mikrofons sowie Kabel, Polarität und Lautstärke jedes Ausgangs.</translation>
</message>
<message>
<source>As predicted: from %2 to %3 Hz the result is %1 dB from the prediction, on average.</source>
<translation>Wie vorhergesagt: Von %2 bis %3 Hz weicht das Ergebnis im Mittel %1 dB von der Vorhersage ab.</translation>
</message>
<message>
<source>Not as predicted: from %2 to %3 Hz the result is %1 dB from the prediction, on average. Put the microphone where it stood before, and switch any other equalizer off.</source>
<translation>Nicht wie vorhergesagt: Von %2 bis %3 Hz weicht das Ergebnis im Mittel %1 dB von der Vorhersage ab. Stellen Sie das Mikrofon dorthin, wo es vorher stand, und schalten Sie jeden anderen Equalizer aus.</translation>
</message>
<message>
<source>%1 plays on output %2, which has no measurement at this seat. Measure it first.</source>
<translation>%1 spielt an Ausgang %2, der an diesem Platz keine Messung hat. Messen Sie ihn zuerst.</translation>
</message>
<message>
<source>The new measurement and %1 have no band in common. Measure the same loudspeaker again.</source>
<translation>Die neue Messung und %1 haben kein Band gemeinsam. Messen Sie denselben Lautsprecher erneut.</translation>
</message>
<message>
<source>%1 is nearly silent, %2 dB below the other bass, so it was not equalized or turned up. Check its power, its cable and its volume, and measure it again.</source>
<translation>%1 ist fast stumm, %2 dB unter dem übrigen Bass, und wurde deshalb weder entzerrt noch lauter gestellt. Prüfen Sie Strom, Kabel und Lautstärke, und messen Sie ihn erneut.</translation>
</message>
<message>
<source>%1 is nearly silent at the seat %2. Measure it there again.</source>
<translation>%1 ist am Platz %2 fast stumm. Messen Sie ihn dort erneut.</translation>
</message>
<message>
<source>%1 measures like %2 at the seat %3. Unless they stand together, check that each was measured by itself, and that no file is given twice.</source>
<translation>%1 misst sich am Platz %3 wie %2. Falls sie nicht beieinander stehen, prüfen Sie, ob jeder einzeln gemessen wurde und keine Datei doppelt angegeben ist.</translation>
</message>
<message>
<source>Equalize each output by itself</source>
<translation>Jeden Ausgang für sich entzerren</translation>
</message>
<message>
<source>Do not design subwoofers and mains, or drivers, together: equalize each alone, and then align them</source>
<translation>Subwoofer und Hauptlautsprecher oder Chassis nicht gemeinsam entwerfen: jeden allein entzerren und dann abgleichen</translation>
</message>
<message>
<source>Most output lost (dB)</source>
<translation>Höchster Pegelverlust (dB)</translation>
</message>
<message>
<source>The most that the subwoofers may lose of how loud they can play, for an even bass</source>
<translation>So viel dürfen die Subwoofer für einen gleichmäßigen Bass höchstens an Maximalpegel verlieren</translation>
</message>
<message>
<source>Take the design whose lost output is nearest to this; auto takes the one that does best, also at seats left out</source>
<translation>Den Entwurf nehmen, dessen Pegelverlust diesem am nächsten liegt; auto nimmt den, der am besten abschneidet, auch an ausgelassenen Plätzen</translation>
</message>
<message>
<source>Loudspeakers support each other</source>
<translation>Lautsprecher stützen einander</translation>
</message>
<message>
<source>Below 150 Hz, let each output help with the inputs that it does not play, behind its own crossover</source>
<translation>Unter 150 Hz jeden Ausgang bei den Eingängen helfen lassen, die er nicht spielt, hinter seiner eigenen Weiche</translation>
</message>
<message>
<source>Shared sections</source>
<translation>Gemeinsame Sektionen</translation>
</message>
<message>
<source>So many more filters that all subwoofers have in common, as on a miniDSP's input</source>
<translation>So viele weitere Filter, die alle Subwoofer gemeinsam haben, wie am Eingang eines miniDSP</translation>
</message>
<message>
<source>Longest delay (ms)</source>
<translation>Längste Verzögerung (ms)</translation>
</message>
<message>
<source>The longest delay that your device can set</source>
<translation>Die längste Verzögerung, die Ihr Gerät einstellen kann</translation>
</message>
<message>
<source>Receiver without filters</source>
<translation>Receiver ohne Filter</translation>
</message>
<message>
<source>Design for a receiver that has only distances, levels, polarities and a list of crossover frequencies</source>
<translation>Für einen Receiver entwerfen, der nur Abstände, Pegel, Polaritäten und eine Liste von Trennfrequenzen hat</translation>
</message>
<message>
<source>Its crossovers (Hz)</source>
<translation>Seine Trennfrequenzen (Hz)</translation>
</message>
<message>
<source>For a receiver: the frequencies that it offers</source>
<translation>Für einen Receiver: die Frequenzen, die er anbietet</translation>
</message>
<message>
<source>Distance step (m)</source>
<translation>Abstandsschritt (m)</translation>
</message>
<message>
<source>For a receiver: distances are multiples of this</source>
<translation>Für einen Receiver: Abstände sind Vielfache hiervon</translation>
</message>
<message>
<source>Level step (dB)</source>
<translation>Pegelschritt (dB)</translation>
</message>
<message>
<source>For a receiver: levels are multiples of this</source>
<translation>Für einen Receiver: Pegel sind Vielfache hiervon</translation>
</message>
<message>
<source>The subwoofers cannot share filters, since one is silent, has its phase corrected, or alone is parametric. Give them the same method, or share no sections.</source>
<translation>Die Subwoofer können keine Filter teilen, weil einer stumm ist, in der Phase korrigiert wird oder als einziger parametrisch ist. Geben Sie ihnen dieselbe Methode, oder teilen Sie keine Sektionen.</translation>
</message>
<message>
<source>%1 subwoofers can stand at %2 places in more than %3 ways, which would take too long to design. Remove the least likely places.</source>
<translation>%1 Subwoofer lassen sich auf mehr als %3 Arten auf %2 Standorte verteilen, was zu lange dauern würde. Entfernen Sie die unwahrscheinlichsten Standorte.</translation>
</message>
<message>
<source>%1 subwoofer(s) and %2 measured place(s) leave nothing to choose. Describe each place as a subwoofer, and measure more places than you have subwoofers.</source>
<translation>Bei %1 Subwoofer(n) und %2 gemessenen Standort(en) gibt es nichts zu wählen. Beschreiben Sie jeden Standort als Subwoofer, und messen Sie mehr Standorte, als Sie Subwoofer haben.</translation>
</message>
<message>
<source>Places are ranked by their sums, so the alignment must not be off.</source>
<translation>Standorte werden nach ihren Summen bewertet, deshalb darf die Ausrichtung nicht aus sein.</translation>
</message>
<message>
<source>"%1" is neither an angle nor FROM:TO:STEP, such as 0:60:15.</source>
<translation>„%1“ ist weder ein Winkel noch VON:BIS:SCHRITT, etwa 0:60:15.</translation>
</message>
<message>
<source>The limit is %1 angles in a plane. Take wider steps.</source>
<translation>Die Grenze liegt bei %1 Winkeln je Ebene. Nehmen Sie größere Schritte.</translation>
</message>
<message>
<source>The filter gives %1 nothing to play. Design it for the same system.</source>
<translation>Das Filter gibt %1 nichts zu spielen. Entwerfen Sie es für dasselbe System.</translation>
</message>
<message>
<source>No active loudspeaker plays %1. That takes a crossover between drivers.</source>
<translation>Kein Aktivlautsprecher spielt %1. Dazu braucht es eine Weiche zwischen Chassis.</translation>
</message>
<message>
<source>%1 was measured from %2 Hz up.</source>
<translation>%1 wurde ab %2 Hz gemessen.</translation>
</message>
<message>
<source>%1 was measured up to %2 Hz.</source>
<translation>%1 wurde bis %2 Hz gemessen.</translation>
</message>
<message>
<source>%1 is safe from %2 Hz up.</source>
<translation>%1 ist ab %2 Hz sicher.</translation>
</message>
<message>
<source>The gate of %1 resolves it from %2 Hz up.</source>
<translation>Das Fenster von %1 löst ab %2 Hz auf.</translation>
</message>
<message>
<source>%1 plays from %2 Hz up.</source>
<translation>%1 spielt ab %2 Hz.</translation>
</message>
<message>
<source>%1 plays up to %2 Hz.</source>
<translation>%1 spielt bis %2 Hz.</translation>
</message>
<message>
<source>The drivers do not overlap, so no crossover can join them. %1 %2 It takes a driver for the range from %3 to %4 Hz.</source>
<translation>Die Chassis überlappen sich nicht, daher kann keine Weiche sie verbinden. %1 %2 Es braucht ein Chassis für den Bereich von %3 bis %4 Hz.</translation>
</message>
<message>
<source>A crossover at %1 Hz lies outside the drivers' range. %2 Choose one from %3 to %4 Hz.</source>
<translation>Eine Weiche bei %1 Hz liegt außerhalb des Bereichs der Chassis. %2 Wählen Sie eine von %3 bis %4 Hz.</translation>
</message>
<message>
<source>This takes measurements by angle, on the axis and off it. Describe the system with angles in place of seats, and with one timing reference for its drivers.</source>
<translation>Das braucht Messungen nach Winkeln, auf und neben der Achse. Beschreiben Sie das System mit Winkeln statt Plätzen, und mit einer Zeitreferenz für seine Chassis.</translation>
</message>
<message>
<source>%1 shares no frequencies with the other positions. Give positions of one loudspeaker.</source>
<translation>%1 hat keine Frequenzen mit den anderen Positionen gemeinsam. Geben Sie Positionen eines Lautsprechers an.</translation>
</message>
<message>
<source>Its gain is locked.</source>
<translation>Sein Pegel ist fixiert.</translation>
</message>
<message>
<source>The sum is on target there, since another driver makes up for it.</source>
<translation>Die Summe liegt dort auf dem Ziel, da ein anderes Chassis es ausgleicht.</translation>
</message>
<message>
<source>It takes more sections, or a boost that is narrower than the limit of Q %1.</source>
<translation>Das braucht mehr Sektionen, oder eine Anhebung, die schmaler ist als die Grenze von Q %1.</translation>
</message>
<message>
<source>The distortion of %1 rises at its crossover: %2% at %3 Hz, against %4% higher up. Raise the crossover, or choose a steeper type.</source>
<translation>Der Klirr von %1 steigt an seiner Weiche: %2 % bei %3 Hz, gegenüber %4 % weiter oben. Legen Sie die Weiche höher, oder wählen Sie einen steileren Typ.</translation>
</message>
<message>
<source>%1 is corrected from %2 Hz up, since its file tells of no gate; but %3 is gated to %4 ms. If both are, give that as the window (--window), or merge the near field.</source>
<translation>%1 wird ab %2 Hz korrigiert, da seine Datei kein Fenster nennt; %3 ist aber auf %4 ms gefenstert. Sind es beide, geben Sie das als Fenster an (--window), oder fügen Sie das Nahfeld an.</translation>
</message>
<message>
<source>As measured, %1 plays no lower than %2. Check that each has its own measurement.</source>
<translation>Laut Messung spielt %1 nicht tiefer als %2. Prüfen Sie, ob jedes seine eigene Messung hat.</translation>
</message>
<message>
<source>The delay or the polarity of %1 is locked.</source>
<translation>Die Verzögerung oder die Polarität von %1 ist fixiert.</translation>
</message>
<message>
<source>Delays are limited to %1 ms.</source>
<translation>Verzögerungen sind auf %1 ms begrenzt.</translation>
</message>
<message>
<source>Check that the measurements share their timing and hold no reflection, or try another frequency.</source>
<translation>Prüfen Sie, ob die Messungen denselben Zeitbezug haben und keine Reflexion enthalten, oder versuchen Sie eine andere Frequenz.</translation>
</message>
<message>
<source>By its type (%1), the crossover at %2 Hz adds up to %3 dB, and so does the design. Linkwitz-Riley and odd Butterworth types add up flat.</source>
<translation>Durch ihren Typ (%1) summiert sich die Weiche bei %2 Hz zu %3 dB, und der Entwurf ebenso. Linkwitz-Riley und ungerade Butterworth-Typen summieren sich glatt.</translation>
</message>
<message>
<source>%1 is in no crossover, so it plays everything beside the other drivers.</source>
<translation>%1 gehört zu keiner Weiche und spielt daher alles, neben den anderen Chassis.</translation>
</message>
<message>
<source>At %1 Hz, the drivers stay %2 degrees out of step. %3</source>
<translation>Bei %1 Hz bleiben die Chassis um %2 Grad außer Phase. %3</translation>
</message>
<message>
<source>Give three weights, of which one is above 0, such as 1:2:1.</source>
<translation>Geben Sie drei Gewichte an, von denen eines über 0 liegt, etwa 1:2:1.</translation>
</message>
<message>
<source>Design for</source>
<translation>Entwerfen für</translation>
</message>
<message>
<source>How much the axis, the listening window and the power response count, where drivers were measured by angle</source>
<translation>Wie stark Achse, Hörfenster und Leistungsgang zählen, wo Chassis nach Winkeln gemessen wurden</translation>
</message>
<message>
<source>Linear phase</source>
<translation>Lineare Phase</translation>
</message>
<message>
<source>Unwind the phase of the drivers' crossovers with one FIR filter, at the cost of latency and of pre-ringing off the axis</source>
<translation>Die Phase der Weichen mit einem FIR-Filter zurückdrehen, auf Kosten von Latenz und Vorschwingen außerhalb der Achse</translation>
</message>
<message>
<source>%1 has %2 channels, but the system has %3 input(s). Give a room equalizer with one channel for each input, or with one for all.</source>
<translation>%1 hat %2 Kanäle, aber das System hat %3 Eingang/Eingänge. Geben Sie einen Raumentzerrer mit einem Kanal je Eingang an, oder mit einem für alle.</translation>
</message>
<message>
<source>%1 or the equalizer of %2 has an FIR part, so they cannot be joined. Design both with minimum phase.</source>
<translation>%1 oder der Entzerrer von %2 hat einen FIR-Teil, daher lassen sie sich nicht verbinden. Entwerfen Sie beide minimalphasig.</translation>
</message>
<message>
<source>%1 and the equalizer of %2 share poles, so they cannot be joined. Design one of them with another method or number of sections.</source>
<translation>%1 und der Entzerrer von %2 haben gemeinsame Pole, daher lassen sie sich nicht verbinden. Entwerfen Sie einen davon mit anderer Methode oder Zahl von Sektionen.</translation>
</message>
<message>
<source>The phase was left as it is: within the latency, no correction of it keeps both the level and the pre-ringing limit of %1 dB. A longer latency or a priority kind of phase may.</source>
<translation>Die Phase blieb unverändert: Innerhalb der Latenz hält keine Korrektur zugleich den Pegel und die Vorschwinggrenze von %1 dB ein. Eine längere Latenz oder eine Phasenart mit Vorrang könnte es.</translation>
</message>
<message>
<source>The method "%1" found no stable filter. Try fewer sections or another method.</source>
<translation>Die Methode „%1“ hat kein stabiles Filter gefunden. Versuchen Sie weniger Sektionen oder eine andere Methode.</translation>
</message>
<message>
<source>The method "%1" does not reach %2 dB: with %3 sections it leaves %4 dB. Allow more error, more sections or wider limits.</source>
<translation>Die Methode „%1“ erreicht %2 dB nicht: Mit %3 Sektionen bleiben %4 dB. Erlauben Sie mehr Fehler, mehr Sektionen oder weitere Grenzen.</translation>
</message>
<message>
<source>Your filters boost by %1 dB, beyond the limit of %2 dB. The preamp follows, but the loudspeaker works that much harder.</source>
<translation>Ihre Filter heben um %1 dB an, über die Grenze von %2 dB hinaus. Die Vorverstärkung folgt, aber der Lautsprecher muss entsprechend mehr leisten.</translation>
</message>
<message>
<source>Your filters boost by %1 dB, and your player has no preamp. Loud music will clip.</source>
<translation>Ihre Filter heben um %1 dB an, und Ihr Player hat keine Vorverstärkung. Laute Musik wird übersteuern.</translation>
</message>
<message>
<source>The corner at %1 Hz is not below the Nyquist frequency, %2 Hz. Lower it, or leave it automatic.</source>
<translation>Die Eckfrequenz von %1 Hz liegt nicht unter der Nyquist-Frequenz von %2 Hz. Senken Sie sie, oder lassen Sie sie automatisch.</translation>
</message>
<message>
<source>The manual method needs pole frequencies, such as 50:100:400:2000.</source>
<translation>Die manuelle Methode braucht Polfrequenzen, etwa 50:100:400:2000.</translation>
</message>
<message>
<source>System poles</source>
<translation>Systempole</translation>
</message>
<message>
<source>Fits the unsmoothed response. Exact for simple systems, often poor in rooms</source>
<translation>Passt sich dem ungeglätteten Frequenzgang an. Exakt bei einfachen Systemen, in Räumen oft schwach</translation>
</message>
<message>
<source>Predetermined</source>
<translation>Vorbestimmt</translation>
</message>
<message>
<source>Spaces the poles evenly, whatever the response</source>
<translation>Verteilt die Pole gleichmäßig, unabhängig vom Frequenzgang</translation>
</message>
<message>
<source>Ripple density</source>
<translation>Welligkeitsdichte</translation>
</message>
<message>
<source>Puts more poles where the response is more ragged</source>
<translation>Setzt mehr Pole dorthin, wo der Frequenzgang zerklüfteter ist</translation>
</message>
<message>
<source>Warped</source>
<translation>Warping</translation>
</message>
<message>
<source>Fits the smoothed response on a warped frequency axis</source>
<translation>Passt sich dem geglätteten Frequenzgang auf einer verzerrten Frequenzachse an</translation>
</message>
<message>
<source>Multi-band</source>
<translation>Mehrband</translation>
</message>
<message>
<source>Fits the bass and the treble apart, each with its own warping</source>
<translation>Passt Bass und Höhen getrennt an, jeweils mit eigenem Warping</translation>
</message>
<message>
<source>Custom warping</source>
<translation>Freies Warping</translation>
</message>
<message>
<source>Fits the smoothed response on a logarithmic frequency axis</source>
<translation>Passt sich dem geglätteten Frequenzgang auf einer logarithmischen Frequenzachse an</translation>
</message>
<message>
<source>Optimized</source>
<translation>Optimiert</translation>
</message>
<message>
<source>Refines every pole and zero. The most accurate</source>
<translation>Verfeinert jeden Pol und jede Nullstelle. Am genauesten</translation>
</message>
<message>
<source>Only peaking and shelving filters, which any parametric equalizer can be set to</source>
<translation>Nur Glocken- und Shelf-Filter, die sich an jedem parametrischen Equalizer einstellen lassen</translation>
</message>
<message>
<source>Manual</source>
<translation>Manuell</translation>
</message>
<message>
<source>Poles or filters that you have moved or typed</source>
<translation>Pole oder Filter, die Sie verschoben oder eingegeben haben</translation>
</message>
<message>
<source>There is no method "%1". Choose one of: %2.</source>
<translation>Es gibt keine Methode „%1“. Zur Wahl stehen: %2.</translation>
</message>
<message>
<source>The split at %1 Hz lies outside the band, %2 to %3 Hz. Move it, or leave it automatic.</source>
<translation>Die Teilung bei %1 Hz liegt außerhalb des Bands von %2 bis %3 Hz. Verschieben Sie sie, oder lassen Sie sie automatisch.</translation>
</message>
<message>
<source>Parametric filters are minimum-phase. Choose another method, or minimum phase.</source>
<translation>Parametrische Filter sind minimalphasig. Wählen Sie eine andere Methode oder die Minimalphase.</translation>
</message>
<message>
<source>A latency of %1 ms makes the filter's order exceed the limit of %2 at %3 Hz. Give at most %4 ms.</source>
<translation>Mit einer Latenz von %1 ms überschreitet die Filterordnung bei %3 Hz die Grenze von %2. Geben Sie höchstens %4 ms an.</translation>
</message>
<message>
<source>A window of %1 ms tells nothing below %2 Hz, but the band starts at %3 Hz. Lengthen the window, or raise the band.</source>
<translation>Ein Fenster von %1 ms sagt unter %2 Hz nichts aus, das Band beginnt aber bei %3 Hz. Verlängern Sie das Fenster, oder lassen Sie das Band höher beginnen.</translation>
</message>
<message>
<source>%1 is gated to %2 ms, which tells nothing below %3 Hz, and leaves no band to correct. Use a longer window, or merge it with the near field.</source>
<translation>%1 ist auf %2 ms gefenstert, was unter %3 Hz nichts aussagt und kein Band zum Korrigieren lässt. Nehmen Sie ein längeres Fenster, oder fügen Sie das Nahfeld an.</translation>
</message>
<message>
<source>The band reaches %1 Hz, above the Nyquist frequency of %2 Hz for %3. Lower the top of the band, or design for a higher sample rate.</source>
<translation>Das Band reicht bis %1 Hz, über die Nyquist-Frequenz von %2 Hz für %3. Senken Sie das obere Ende, oder entwerfen Sie für eine höhere Abtastrate.</translation>
</message>
<message>
<source>The crossover leaves %1 less than a quarter of an octave of the band %2 to %3 Hz. Move the crossover, or choose another band.</source>
<translation>Die Weiche lässt für %1 weniger als eine Vierteloktave des Bands von %2 bis %3 Hz übrig. Verschieben Sie die Trennfrequenz, oder wählen Sie ein anderes Band.</translation>
</message>
<message>
<source>%1 covers %2 to %3 Hz, which is less than a quarter of an octave of the band %4 to %5 Hz. Choose a band that the measurement covers.</source>
<translation>%1 umfasst %2 bis %3 Hz, also weniger als eine Vierteloktave des Bands von %4 bis %5 Hz. Wählen Sie ein Band, das die Messung abdeckt.</translation>
</message>
<message>
<source>%1 covers only %2 to %3 Hz, so the band is %4 to %5 Hz.</source>
<translation>%1 umfasst nur %2 bis %3 Hz, daher ist das Band %4 bis %5 Hz.</translation>
</message>
<message>
<source>Correcting only below %1 Hz leaves nothing of the band of %2, which starts at %3 Hz. Raise that limit.</source>
<translation>Nur unter %1 Hz zu korrigieren lässt nichts vom Band von %2 übrig, das bei %3 Hz beginnt. Erhöhen Sie diese Grenze.</translation>
</message>
<message>
<source>%1 is nearly silent, %2 dB below the other positions, and was left out. Measure it again.</source>
<translation>%1 ist fast stumm, %2 dB unter den anderen Positionen, und wurde ausgelassen. Messen Sie erneut.</translation>
</message>
<message>
<source>%1 looks like another loudspeaker, %2 dB from the nearest position, and was left out. Give it a loudspeaker of its own.</source>
<translation>%1 sieht nach einem anderen Lautsprecher aus, %2 dB von der nächsten Position, und wurde ausgelassen. Legen Sie dafür einen eigenen Lautsprecher an.</translation>
</message>
<message>
<source>%1 is %2 dB quieter than the other positions. It was brought to their level and averaged in: check that it is not silent.</source>
<translation>%1 ist %2 dB leiser als die anderen Positionen. Die Messung wurde auf deren Pegel gebracht und mitgemittelt: Prüfen Sie, ob sie nicht stumm ist.</translation>
</message>
<message>
<source>%1 may be another loudspeaker: it lies %2 dB from the nearest position. It was averaged in; remove it if it does not belong.</source>
<translation>%1 könnte ein anderer Lautsprecher sein: %2 dB von der nächsten Position. Die Messung wurde mitgemittelt; entfernen Sie sie, falls sie nicht dazugehört.</translation>
</message>
<message>
<source>%1 seems to hold only noise, and no impulse response. Check the file.</source>
<translation>%1 scheint nur Rauschen zu enthalten und keine Impulsantwort. Prüfen Sie die Datei.</translation>
</message>
<message>
<source>%1 is silent but for noise, and was left out. Measure it again.</source>
<translation>%1 ist bis auf Rauschen stumm und wurde ausgelassen. Messen Sie erneut.</translation>
</message>
<message>
<source>No position is left to design from: %1 and any others hold only noise, or have a weight of 0.</source>
<translation>Für einen Entwurf bleibt keine Position übrig: %1 und alle anderen enthalten nur Rauschen oder haben das Gewicht 0.</translation>
</message>
<message>
<source>%1 covers only %2 to %3 Hz, and no position is equalized beyond that.</source>
<translation>%1 umfasst nur %2 bis %3 Hz, und darüber hinaus wird keine Position entzerrt.</translation>
</message>
<message>
<source>%1 is designed for %2 Hz, and a refit to %3 Hz is off by %4 dB at %5 Hz. Design it again with --rate %3.</source>
<translation>%1 ist für %2 Hz entworfen, und eine Neuanpassung an %3 Hz weicht bei %5 Hz um %4 dB ab. Entwerfen Sie es erneut mit --rate %3.</translation>
</message>
<message>
<source>%1 cannot be refitted to %2 filters. Design it again with so many sections.</source>
<translation>%1 lässt sich nicht auf %2 Filter umrechnen. Entwerfen Sie es erneut mit so vielen Sektionen.</translation>
</message>
<message>
<source>The multiband settings do not agree on the number of bands. Give two or more section counts or lambdas, and one split fewer.</source>
<translation>Die Mehrband-Einstellungen widersprechen sich in der Zahl der Bänder. Geben Sie zwei oder mehr Sektionszahlen oder Lambdas an, und eine Teilung weniger.</translation>
</message>
<message>
<source>The sections per band add up to %1, but the design has %2. Change one of them.</source>
<translation>Die Sektionen je Band ergeben %1, der Entwurf hat aber %2. Ändern Sie eines davon.</translation>
</message>
<message>
<source>The limits allow neither a boost nor a cut, so nothing could be corrected. Raise one of them.</source>
<translation>Die Grenzen erlauben weder Anhebung noch Absenkung, also ließe sich nichts korrigieren. Erhöhen Sie eine davon.</translation>
</message>
<message>
<source>The band starts at %1 Hz, but the correction is limited to below %2 Hz. Change one of them.</source>
<translation>Das Band beginnt bei %1 Hz, die Korrektur ist aber auf unter %2 Hz begrenzt. Ändern Sie eines davon.</translation>
</message>
<message>
<source>A target level of %1 dB needs more than the cut limit of %2 dB. Change one of them.</source>
<translation>Ein Zielpegel von %1 dB braucht mehr als die Absenkungsgrenze von %2 dB. Ändern Sie eines davon.</translation>
</message>
<message>
<source>A target level of %1 dB needs more than the boost limit of %2 dB. Change one of them.</source>
<translation>Ein Zielpegel von %1 dB braucht mehr als die Anhebungsgrenze von %2 dB. Ändern Sie eines davon.</translation>
</message>
<message>
<source>The gain range, %1 to %2 dB, does not hold 0 dB, so a filter could not be left idle. Widen it.</source>
<translation>Der Verstärkungsbereich von %1 bis %2 dB enthält 0 dB nicht, also könnte kein Filter ungenutzt bleiben. Erweitern Sie ihn.</translation>
</message>
<message>
<source>The gain range and the limits leave no gain of a whole step, %1 dB. Widen them, or give a smaller step.</source>
<translation>Der Verstärkungsbereich und die Grenzen lassen keinen ganzen Schritt von %1 dB zu. Erweitern Sie sie, oder geben Sie einen kleineren Schritt an.</translation>
</message>
<message>
<source>The Q range starts at %1, but no boost may have a Q above %2. Change one of them, or allow cuts only.</source>
<translation>Der Q-Bereich beginnt bei %1, aber keine Anhebung darf ein Q über %2 haben. Ändern Sie eines davon, oder erlauben Sie nur Absenkungen.</translation>
</message>
<message>
<source>The filters' frequency range, %1 to %2 Hz, lies outside the band. Change one of them.</source>
<translation>Der Frequenzbereich der Filter, %1 bis %2 Hz, liegt außerhalb des Bands. Ändern Sie eines davon.</translation>
</message>
<message>
<source>The target's high-pass (%1 Hz) is not below its low-pass (%2 Hz), so nothing would pass. Swap them.</source>
<translation>Der Hochpass des Ziels (%1 Hz) liegt nicht unter seinem Tiefpass (%2 Hz), also käme nichts durch. Vertauschen Sie sie.</translation>
</message>
<message>
<source>There are %1 pole frequencies, but %2 radii. Give one radius for each, or none.</source>
<translation>Es gibt %1 Polfrequenzen, aber %2 Radien. Geben Sie für jede einen Radius an, oder keinen.</translation>
</message>
<message>
<source>There are %1 pole frequencies, %2 Q values and %3 radii. Give a Q for each pole and no radii, or no Q.</source>
<translation>Es gibt %1 Polfrequenzen, %2 Q-Werte und %3 Radien. Geben Sie für jeden Pol ein Q und keine Radien an, oder kein Q.</translation>
</message>
<message>
<source>The manual method takes poles or filters, not both. Leave one of them out.</source>
<translation>Die manuelle Methode nimmt Pole oder Filter, nicht beides. Lassen Sie eines weg.</translation>
</message>
<message>
<source>A gate of %1 ms sees nothing below %2 Hz, so the transition cannot lie at %3 Hz. Raise it, or lengthen the gate.</source>
<translation>Ein Gate von %1 ms sieht unter %2 Hz nichts, also kann der Übergang nicht bei %3 Hz liegen. Erhöhen Sie ihn, oder verlängern Sie das Gate.</translation>
</message>
<message>
<source>A fit in time includes the phase, so it cannot be magnitude-only. Fit in frequency.</source>
<translation>Eine Anpassung im Zeitbereich schließt die Phase ein und kann daher nicht nur den Betrag betreffen. Passen Sie im Frequenzbereich an.</translation>
</message>
<message>
<source>"%1" is no filter. Give its kind, frequency, gain and Q, such as peak:63:-6:4.</source>
<translation>„%1“ ist kein Filter. Geben Sie Art, Frequenz, Pegel und Q an, etwa peak:63:-6:4.</translation>
</message>
<message>
<source>%1 filters are more than the limit of %2.</source>
<translation>%1 Filter überschreiten die Grenze von %2.</translation>
</message>
<message>
<source>"%1" is no range. Give the lowest and the highest value, such as 1:10.</source>
<translation>„%1“ ist kein Bereich. Geben Sie den kleinsten und den größten Wert an, etwa 1:10.</translation>
</message>
<message>
<source>%1 poles are more than the limit of %2 sections.</source>
<translation>%1 Pole sind mehr als die Grenze von %2 Sektionen.</translation>
</message>
<message>
<source>How many second-order filters to use. More follow the response more closely</source>
<translation>Wie viele Filter zweiter Ordnung verwendet werden. Mehr folgen dem Frequenzgang genauer</translation>
</message>
<message>
<source>Tolerance (dB)</source>
<translation>Toleranz (dB)</translation>
</message>
<message>
<source>Use the fewest sections that bring the mean error down to this; the number of sections is then the most to try</source>
<translation>Die wenigsten Sektionen verwenden, die den mittleren Fehler auf diesen Wert senken; die Zahl der Sektionen ist dann die Obergrenze</translation>
</message>
<message>
<source>The frequencies to correct, such as 30:16000</source>
<translation>Die zu korrigierenden Frequenzen, etwa 30:16000</translation>
</message>
<message>
<source>Only below (Hz)</source>
<translation>Nur unter (Hz)</translation>
</message>
<message>
<source>Leave everything above this frequency as it is, and match the bass to it</source>
<translation>Alles über dieser Frequenz belassen und den Bass daran angleichen</translation>
</message>
<message>
<source>The rate your player runs at; otherwise the measurement's, or 48000 for a frequency response</source>
<translation>Die Rate, mit der Ihr Player läuft; sonst die der Messung, oder 48000 bei einem Frequenzgang</translation>
</message>
<message>
<source>Trims and delays</source>
<translation>Pegel und Laufzeiten</translation>
</message>
<message>
<source>Make the loudspeakers arrive together and equally loud; auto does if they share a timing reference</source>
<translation>Die Lautsprecher gleichzeitig und gleich laut ankommen lassen; automatisch geschieht das bei gemeinsamer Zeitreferenz</translation>
</message>
<message>
<source>Boost limit (dB)</source>
<translation>Max. Anhebung (dB)</translation>
</message>
<message>
<source>The most that any frequency is made louder. Boosts strain amplifier and loudspeaker</source>
<translation>Um wie viel eine Frequenz höchstens lauter wird. Anhebungen belasten Verstärker und Lautsprecher</translation>
</message>
<message>
<source>Cut limit (dB)</source>
<translation>Max. Absenkung (dB)</translation>
</message>
<message>
<source>The most that any frequency is made quieter</source>
<translation>Um wie viel eine Frequenz höchstens leiser wird</translation>
</message>
<message>
<source>Boost Q limit</source>
<translation>Max. Q der Anhebung</translation>
</message>
<message>
<source>How narrow a boost may be. A higher Q is narrower, and rings longer</source>
<translation>Wie schmal eine Anhebung sein darf. Ein höheres Q ist schmaler und schwingt länger nach</translation>
</message>
<message>
<source>Cancelling limit (dB)</source>
<translation>Max. Aufhebung (dB)</translation>
</message>
<message>
<source>For parametric filters: the most that boosts and cuts may undo each other at any frequency</source>
<translation>Für parametrische Filter: wie weit sich Anhebungen und Absenkungen bei einer Frequenz höchstens aufheben dürfen</translation>
</message>
<message>
<source>Cuts only</source>
<translation>Nur absenken</translation>
</message>
<message>
<source>Never make any frequency louder. The target comes down, so that dips are still evened out</source>
<translation>Keine Frequenz lauter machen. Das Ziel sinkt, sodass Senken trotzdem ausgeglichen werden</translation>
</message>
<message>
<source>My player has no preamp</source>
<translation>Player ohne Vorverstärkung</translation>
</message>
<message>
<source>The player cannot turn the volume down ahead of the filters, so nothing may be boosted</source>
<translation>Der Player kann die Lautstärke vor den Filtern nicht senken, also darf nichts angehoben werden</translation>
</message>
<message>
<source>Smoothing (1/N oct)</source>
<translation>Glättung (1/N Okt.)</translation>
</message>
<message>
<source>Ignore detail finer than 1/N octave; 6:500:3 is 1/6 below 500 Hz and 1/3 above</source>
<translation>Einzelheiten unter 1/N Oktave ignorieren; 6:500:3 heißt 1/6 unter 500 Hz und 1/3 darüber</translation>
</message>
<message>
<source>Dip limit (dB)</source>
<translation>Senkengrenze (dB)</translation>
</message>
<message>
<source>Count no dip as deeper than this below its octave. Narrow dips move when you do</source>
<translation>Keine Senke tiefer als so weit unter ihrer Oktave zählen. Schmale Senken wandern, wenn Sie sich bewegen</translation>
</message>
<message>
<source>High-pass (Hz)</source>
<translation>Hochpass (Hz)</translation>
</message>
<message>
<source>Let the target fall by 24 dB an octave below this (fourth-order Butterworth)</source>
<translation>Das Ziel darunter um 24 dB je Oktave fallen lassen (Butterworth vierter Ordnung)</translation>
</message>
<message>
<source>Low-pass (Hz)</source>
<translation>Tiefpass (Hz)</translation>
</message>
<message>
<source>Let the target fall by 24 dB an octave above this (fourth-order Butterworth)</source>
<translation>Das Ziel darüber um 24 dB je Oktave fallen lassen (Butterworth vierter Ordnung)</translation>
</message>
<message>
<source>Level (dB)</source>
<translation>Pegel (dB)</translation>
</message>
<message>
<source>Raise or lower the target. Lower turns boosts into cuts, and costs loudness</source>
<translation>Das Ziel heben oder senken. Tiefer macht aus Anhebungen Absenkungen und kostet Lautstärke</translation>
</message>
<message>
<source>Direct sound (ms)</source>
<translation>Direktschall (ms)</translation>
</message>
<message>
<source>A gate for the direct sound. Below the transition, where it cannot resolve, the room is equalized</source>
<translation>Ein Fenster für den Direktschall. Unter dem Übergang, wo es nicht auflöst, wird der Raum entzerrt</translation>
</message>
<message>
<source>Transition (Hz)</source>
<translation>Übergang (Hz)</translation>
</message>
<message>
<source>With the direct sound: below this frequency the room is equalized</source>
<translation>Mit dem Direktschall: Unter dieser Frequenz wird der Raum entzerrt</translation>
</message>
<message>
<source>Weights</source>
<translation>Gewichte</translation>
</message>
<message>
<source>Where accuracy matters most; 4:300:1 counts errors below 300 Hz four times</source>
<translation>Wo Genauigkeit am meisten zählt; 4:300:1 zählt Fehler unter 300 Hz vierfach</translation>
</message>
<message>
<source>Fit in</source>
<translation>Anpassen in</translation>
</message>
<message>
<source>Fit the frequency response or the impulse response. Time is slower, and much the same</source>
<translation>Den Frequenzgang oder die Impulsantwort anpassen. Zeit ist langsamer und ergibt fast dasselbe</translation>
</message>
<message>
<source>Mixed also evens out the timing, with some latency; the priority kinds reach lower with it</source>
<translation>Gemischt gleicht auch das Zeitverhalten aus, mit etwas Latenz; die Arten mit Vorrang reichen damit tiefer</translation>
</message>
<message>
<source>Latency (ms)</source>
<translation>Latenz (ms)</translation>
</message>
<message>
<source>For mixed phase: how long the sound is held back. Longer corrects lower frequencies</source>
<translation>Für gemischte Phase: wie lange der Ton zurückgehalten wird. Länger korrigiert tiefere Frequenzen</translation>
</message>
<message>
<source>Pre-ringing limit (dB)</source>
<translation>Max. Vorschwingen (dB)</translation>
</message>
<message>
<source>For mixed phase: the most that may come ahead of a sound, relative to its peak</source>
<translation>Für gemischte Phase: wie viel höchstens vor einem Ton kommen darf, bezogen auf seine Spitze</translation>
</message>
<message>
<source>Lambda</source>
<translation>Lambda</translation>
</message>
<message>
<source>For system and warped: the warping. Closer to 1 gives the bass more attention</source>
<translation>Für Systempole und Warping: die Verzerrung. Näher an 1 gibt dem Bass mehr Gewicht</translation>
</message>
<message>
<source>Pole scale</source>
<translation>Polskala</translation>
</message>
<message>
<source>For predetermined: the scale on which the poles are evenly spaced</source>
<translation>Für Vorbestimmt: die Skala, auf der die Pole gleichmäßig verteilt sind</translation>
</message>
<message>
<source>Pole density</source>
<translation>Poldichte</translation>
</message>
<message>
<source>For predetermined: 2:300:1 sets poles twice as densely below 300 Hz as above</source>
<translation>Für Vorbestimmt: 2:300:1 setzt die Pole unter 300 Hz doppelt so dicht wie darüber</translation>
</message>
<message>
<source>Splits (Hz)</source>
<translation>Teilungen (Hz)</translation>
</message>
<message>
<source>For multiband: where one band ends and the next begins</source>
<translation>Für Mehrband: wo ein Band endet und das nächste beginnt</translation>
</message>
<message>
<source>Sections per band</source>
<translation>Sektionen je Band</translation>
</message>
<message>
<source>For multiband: the sections of each band, lowest first. They add up to the total</source>
<translation>Für Mehrband: die Sektionen jedes Bands, das tiefste zuerst. Zusammen ergeben sie die Gesamtzahl</translation>
</message>
<message>
<source>Lambda per band</source>
<translation>Lambda je Band</translation>
</message>
<message>
<source>For multiband: the warping of each band, lowest first</source>
<translation>Für Mehrband: das Warping jedes Bands, das tiefste zuerst</translation>
</message>
<message>
<source>Corner (Hz)</source>
<translation>Eckfrequenz (Hz)</translation>
</message>
<message>
<source>For custom: the axis is linear below this frequency and logarithmic above</source>
<translation>Für Freies Warping: Die Achse ist unter dieser Frequenz linear und darüber logarithmisch</translation>
</message>
<message>
<source>Poles (Hz)</source>
<translation>Pole (Hz)</translation>
</message>
<message>
<source>For manual: the frequency of each section, lowest first, such as 45:90:400:3000</source>
<translation>Für Manuell: die Frequenz jeder Sektion, die tiefste zuerst, etwa 45:90:400:3000</translation>
</message>
<message>
<source>Pole radii</source>
<translation>Polradien</translation>
</message>
<message>
<source>For manual: one radius for each pole. Closer to 1 is narrower</source>
<translation>Für Manuell: ein Radius je Pol. Näher an 1 ist schmaler</translation>
</message>
<message>
<source>Pole Q</source>
<translation>Polgüte Q</translation>
</message>
<message>
<source>For manual, in place of radii: one Q for each pole. Higher is narrower</source>
<translation>Für Manuell, anstelle der Radien: ein Q je Pol. Höher ist schmaler</translation>
</message>
<message>
<source>Filters</source>
<translation>Filter</translation>
</message>
<message>
<source>For manual, in place of poles: parametric filters by kind, Hz, dB and Q, such as peak:63:-6:4,low-shelf:100:3:0.7</source>
<translation>Für manuell, statt der Pole: parametrische Filter nach Art, Hz, dB und Q, etwa peak:63:-6:4,low-shelf:100:3:0.7</translation>
</message>
<message>
<source>Frequencies (Hz)</source>
<translation>Frequenzen (Hz)</translation>
</message>
<message>
<source>For parametric filters: the lowest and the highest frequency that your device can set</source>
<translation>Für parametrische Filter: die tiefste und die höchste Frequenz, die Ihr Gerät einstellen kann</translation>
</message>
<message>
<source>Gains (dB)</source>
<translation>Verstärkungen (dB)</translation>
</message>
<message>
<source>For parametric filters: the deepest cut and the highest boost of one filter, such as -12:12</source>
<translation>Für parametrische Filter: die tiefste Absenkung und die höchste Anhebung eines Filters, etwa -12:12</translation>
</message>
<message>
<source>Q values</source>
<translation>Q-Werte</translation>
</message>
<message>
<source>For parametric filters: the lowest and the highest Q that your device can set</source>
<translation>Für parametrische Filter: das kleinste und das größte Q, das Ihr Gerät einstellen kann</translation>
</message>
<message>
<source>Frequency step (Hz)</source>
<translation>Frequenzschritt (Hz)</translation>
</message>
<message>
<source>For parametric filters: frequencies are multiples of this</source>
<translation>Für parametrische Filter: Frequenzen sind Vielfache hiervon</translation>
</message>
<message>
<source>Gain step (dB)</source>
<translation>Pegelschritt (dB)</translation>
</message>
<message>
<source>For parametric filters: gains are multiples of this</source>
<translation>Für parametrische Filter: Pegel sind Vielfache hiervon</translation>
</message>
<message>
<source>Q step</source>
<translation>Q-Schritt</translation>
</message>
<message>
<source>For parametric filters: Q values are multiples of this</source>
<translation>Für parametrische Filter: Q-Werte sind Vielfache hiervon</translation>
</message>
<message>
<source>No shelving filters</source>
<translation>Keine Shelf-Filter</translation>
</message>
<message>
<source>For parametric filters: use peaking filters only</source>
<translation>Für parametrische Filter: nur Glockenfilter verwenden</translation>
</message>
<message>
<source>Shelves of each kind</source>
<translation>Shelves je Art</translation>
</message>
<message>
<source>For parametric filters: how many low shelves your device has, and as many high ones</source>
<translation>Für parametrische Filter: wie viele Tiefen-Shelves Ihr Gerät hat, und ebenso viele für die Höhen</translation>
</message>
<message>
<source>Digits of a frequency</source>
<translation>Stellen der Frequenz</translation>
</message>
<message>
<source>For parametric filters: with 3, the steps are 10 Hz from 1 kHz on, and 100 Hz from 10 kHz on</source>
<translation>Für parametrische Filter: bei 3 betragen die Schritte ab 1 kHz 10 Hz und ab 10 kHz 100 Hz</translation>
</message>
<message>
<source>A loudspeaker measured where you listen. Keeps its own slope and range, and leaves narrow dips alone</source>
<translation>Ein Lautsprecher, am Hörplatz gemessen. Behält seine Neigung und seinen Umfang und belässt schmale Senken</translation>
</message>
<message>
<source>A loudspeaker by itself, measured close up or without a room. Flat, and in finer detail</source>
<translation>Ein Lautsprecher für sich, aus der Nähe oder ohne Raum gemessen. Linear und feiner aufgelöst</translation>
</message>
<message>
<source>A subwoofer in a room, from 15 to 200 Hz at most. Flat, with deeper cuts</source>
<translation>Ein Subwoofer im Raum, höchstens von 15 bis 200 Hz. Linear, mit tieferen Absenkungen</translation>
</message>
<message>
<source>Headphones</source>
<translation>Kopfhörer</translation>
</message>
<message>
<source>Headphones on an ear simulator, up to 10 kHz</source>
<translation>Kopfhörer an einem Ohrsimulator, bis 10 kHz</translation>
</message>
<message>
<source>Exact</source>
<translation>Exakt</translation>
</message>
<message>
<source>For benchmarks: a flat target and no limits. It may boost enough to harm a loudspeaker</source>
<translation>Für Vergleichstests: ein lineares Ziel und keine Grenzen. Kann so stark anheben, dass ein Lautsprecher Schaden nimmt</translation>
</message>
<message>
<source>As in the paper</source>
<translation>Wie im Aufsatz</translation>
</message>
<message>
<source>The set-up of Bank's comparison of the methods. It has no boost limit, and may harm a loudspeaker</source>
<translation>Die Einstellungen von Banks Vergleich der Methoden. Ohne Anhebungsgrenze; kann einem Lautsprecher schaden</translation>
</message>
<message>
<source>There is no preset "%1". Choose one of: %2.</source>
<translation>Es gibt keine Vorgabe „%1“. Zur Wahl stehen: %2.</translation>
</message>
<message>
<source>Its own slope</source>
<translation>Eigene Neigung</translation>
</message>
<message>
<source>Keeps the loudspeaker's own downward slope</source>
<translation>Behält das eigene Gefälle des Lautsprechers</translation>
</message>
<message>
<source>Flat</source>
<translation>Linear</translation>
</message>
<message>
<source>Level, which sounds bright in a room</source>
<translation>Waagerecht, was in einem Raum hell klingt</translation>
</message>
<message>
<source>Tilted</source>
<translation>Geneigt</translation>
</message>
<message>
<source>A straight slope, of -1 dB an octave unless given</source>
<translation>Ein gerades Gefälle, ohne Angabe -1 dB je Oktave</translation>
</message>
<message>
<source>Bass shelf</source>
<translation>Bassanhebung</translation>
</message>
<message>
<source>Level with more bass, by 4 dB below 105 Hz unless given</source>
<translation>Waagerecht mit mehr Bass, ohne Angabe 4 dB unter 105 Hz</translation>
</message>
<message>
<source>House curve</source>
<translation>Hauskurve</translation>
</message>
<message>
<source>More bass and a gentle slope, as most listeners like it in a room</source>
<translation>Mehr Bass und ein sanftes Gefälle, wie es die meisten in einem Raum mögen</translation>
</message>
<message>
<source>Headphone on an ear</source>
<translation>Kopfhörer am Ohr</translation>
</message>
<message>
<source>For headphones measured on an ear simulator: more bass, and the ear's peak at 3 kHz</source>
<translation>Für Kopfhörer, die an einem Ohrsimulator gemessen sind: mehr Bass und die Ohrresonanz bei 3 kHz</translation>
</message>
<message>
<source>Shelves and tilt</source>
<translation>Shelves und Neigung</translation>
</message>
<message>
<source>A bass shelf, a treble shelf and a tilt together</source>
<translation>Ein Bass-Shelf, ein Höhen-Shelf und eine Neigung zusammen</translation>
</message>
<message>
<source>Your own points</source>
<translation>Eigene Punkte</translation>
</message>
<message>
<source>Straight lines through points of your own</source>
<translation>Gerade Linien durch Ihre eigenen Punkte</translation>
</message>
<message>
<source>"%1" is not understood. Give %2%3.</source>
<translation>„%1“ wird nicht verstanden. Geben Sie %2%3 an.</translation>
</message>
<message>
<source>%1 and %2 are wired with opposite polarities, so the first is inverted. Check their cables.</source>
<translation>%1 und %2 sind gegensinnig gepolt, daher wird der erste invertiert. Prüfen Sie ihre Kabel.</translation>
</message>
<message>
<source>Another loudspeaker cannot be equalized with these settings. %1</source>
<translation>Ein anderer Lautsprecher lässt sich mit diesen Einstellungen nicht entzerren. %1</translation>
</message>
<message>
<source>There is no design option "%1". Their names are in: design --help</source>
<translation>Es gibt keine Entwurfsoption „%1“. Die Namen stehen in: design --help</translation>
</message>
<message>
<source>%1 and %2 add up, but their measurements have no common timing. Measure them with a timing reference, or add a measurement of them playing together.</source>
<translation>%1 und %2 addieren sich, aber ihre Messungen haben keinen gemeinsamen Zeitbezug. Messen Sie sie mit einer Zeitreferenz, oder fügen Sie eine Messung hinzu, bei der sie zusammen spielen.</translation>
</message>
<message>
<source>%1 adds up with other outputs, but its measurement %2 has no timing reference in common with theirs. Measure them in one run; or, if the files do share a time zero, set the timing to common.</source>
<translation>%1 addiert sich mit anderen Ausgängen, aber die Messung %2 hat mit deren Messungen keine gemeinsame Zeitreferenz. Messen Sie alle in einem Durchgang; oder stellen Sie den Zeitbezug auf gemeinsam (common), falls die Dateien doch denselben Zeitnullpunkt haben.</translation>
</message>
<message>
<source>%1 adds up with other outputs, but its measurement %2 has no phase. Give an impulse response, or a frequency response with phase.</source>
<translation>%1 addiert sich mit anderen Ausgängen, aber die Messung %2 hat keine Phase. Geben Sie eine Impulsantwort oder einen Frequenzgang mit Phase an.</translation>
</message>
<message>
<source>Main</source>
<translation>Hauptbox</translation>
</message>
<message>
<source>Main loudspeakers</source>
<translation>Hauptlautsprecher</translation>
</message>
<message>
<source>Subwoofers</source>
<translation>Subwoofer</translation>
</message>
<message>
<source>Woofer</source>
<translation>Tieftöner</translation>
</message>
<message>
<source>Woofers</source>
<translation>Tieftöner</translation>
</message>
<message>
<source>Midrange</source>
<translation>Mitteltöner</translation>
</message>
<message>
<source>Midranges</source>
<translation>Mitteltöner</translation>
</message>
<message>
<source>Tweeters</source>
<translation>Hochtöner</translation>
</message>
<message>
<source>Seat %1</source>
<translation>Platz %1</translation>
</message>
<message>
<source>%1 has no phase, so it is given the minimum phase of its levels.</source>
<translation>%1 hat keine Phase und erhält daher die Minimalphase seiner Pegel.</translation>
</message>
<message>
<source>%1 has no phase, so it is given the minimum phase of its levels, and its sound is taken to start at time zero. Measure the drivers playing together to find its offset.</source>
<translation>%1 hat keine Phase und erhält daher die Minimalphase seiner Pegel; sein Schall beginnt dabei zur Zeit null. Messen Sie die Chassis gemeinsam spielend, um seinen Versatz zu finden.</translation>
</message>
<message>
<source>Linear phase needs drivers that are aligned and designed together. Leave out --linear-phase, or --separate, --receiver and --align off.</source>
<translation>Lineare Phase braucht Chassis, die abgeglichen und gemeinsam entworfen werden. Lassen Sie --linear-phase weg, oder --separate, --receiver und --align off.</translation>
</message>
<message>
<source>%1 gets a trim of %2 dB and a delay of %3 ms, which is unusually much. Check that all loudspeakers were measured at one place and one volume, or switch the alignment off.</source>
<translation>%1 bekommt einen Pegelabgleich von %2 dB und eine Verzögerung von %3 ms, was ungewöhnlich viel ist. Prüfen Sie, ob alle Lautsprecher am selben Ort und bei gleicher Lautstärke gemessen wurden, oder schalten Sie den Abgleich aus.</translation>
</message>
<message>
<source>These outputs become channels of one filter, though a headphone plays by itself. Choose one with --loudspeaker.</source>
<translation>Diese Ausgänge werden zu Kanälen eines Filters, obwohl ein Kopfhörer allein spielt. Wählen Sie einen mit --loudspeaker.</translation>
</message>
<message>
<source>Centre</source>
<translation>Center</translation>
</message>
<message>
<source>Back left</source>
<translation>Hinten links</translation>
</message>
<message>
<source>Back right</source>
<translation>Hinten rechts</translation>
</message>
<message>
<source>Side left</source>
<translation>Seite links</translation>
</message>
<message>
<source>Side right</source>
<translation>Seite rechts</translation>
</message>
<message>
<source>%1, left</source>
<translation>%1, links</translation>
</message>
<message>
<source>%1, right</source>
<translation>%1, rechts</translation>
</message>
<message>
<source>Stereo</source>
<translation>Stereo</translation>
</message>
<message>
<source>2.1: a pair and a subwoofer</source>
<translation>2.1: ein Paar und ein Subwoofer</translation>
</message>
<message>
<source>2.2: a pair and two subwoofers</source>
<translation>2.2: ein Paar und zwei Subwoofer</translation>
</message>
<message>
<source>5.1 surround</source>
<translation>5.1-Surround</translation>
</message>
<message>
<source>7.1 surround</source>
<translation>7.1-Surround</translation>
</message>
<message>
<source>Several subwoofers</source>
<translation>Mehrere Subwoofer</translation>
</message>
<message>
<source>Active two-way pair</source>
<translation>Aktives Zweiwegepaar</translation>
</message>
<message>
<source>Active three-way pair</source>
<translation>Aktives Dreiwegepaar</translation>
</message>
<message>
<source>%1 shares less than half an octave with the measurements of its outputs alone. Measure them over the same band.</source>
<translation>%1 hat mit den Einzelmessungen seiner Ausgänge weniger als eine halbe Oktave gemeinsam. Messen Sie sie über dasselbe Band.</translation>
</message>
<message>
<source>No offset makes %1 add up to their measurement together: %2 dB remain, so their delays may be wrong. Measure all again without moving the microphone, and with the same filters, levels and polarities.</source>
<translation>Mit keinem Versatz summieren sich %1 zu ihrer gemeinsamen Messung: Es bleiben %2 dB, ihre Verzögerungen können also falsch sein. Messen Sie alle neu, ohne das Mikrofon zu bewegen, und mit denselben Filtern, Pegeln und Polaritäten.</translation>
</message>
<message>
<source>The receiver has no crossover frequency from %1 to %2 Hz, only: %3. Move the crossover, or give the receiver's own list.</source>
<translation>Der Receiver hat keine Trennfrequenz von %1 bis %2 Hz, nur: %3. Verschieben Sie die Weiche, oder geben Sie die Liste des Receivers an.</translation>
</message>
<message>
<source>%1 has no device channel. Give it one.</source>
<translation>%1 hat keinen Gerätekanal. Weisen Sie einen zu.</translation>
</message>
<message>
<source>%1 and %2 are both on channel %3. Give each output a channel of its own.</source>
<translation>%1 und %2 liegen beide auf Kanal %3. Geben Sie jedem Ausgang einen eigenen Kanal.</translation>
</message>
<message>
<source>%1 plays %2, which is not among the inputs. Add that input, or choose another.</source>
<translation>%1 spielt %2, was nicht zu den Eingängen gehört. Fügen Sie diesen Eingang hinzu, oder wählen Sie einen anderen.</translation>
</message>
<message>
<source>%1 is a tweeter with no high-pass, and bass would destroy it. Put it on the high side of a crossover at 250 Hz or above.</source>
<translation>%1 ist ein Hochtöner ohne Hochpass, und Bass würde ihn zerstören. Legen Sie ihn in den hohen Zweig einer Weiche bei 250 Hz oder höher.</translation>
</message>
<message>
<source>%1 plays no input. Choose one for it, or put it on the low side of a crossover.</source>
<translation>%1 spielt keinen Eingang. Wählen Sie einen, oder legen Sie den Ausgang in den tiefen Zweig einer Weiche.</translation>
</message>
<message>
<source>%1 has a high-pass at %2 Hz and a low-pass at %3 Hz, so nothing would pass. Move one of them.</source>
<translation>%1 hat einen Hochpass bei %2 Hz und einen Tiefpass bei %3 Hz, also käme nichts durch. Verschieben Sie einen davon.</translation>
</message>
<message>
<source>%1 would be measured from %2 to %3 Hz, which is less than an octave. Widen its band.</source>
<translation>%1 würde von %2 bis %3 Hz gemessen, also über weniger als eine Oktave. Verbreitern Sie das Band.</translation>
</message>
<message>
<source>%1 becomes channel %2, which is usually %3. If that is wrong, give the loudspeakers in the order of their channels.</source>
<translation>%1 wird zu Kanal %2, der gewöhnlich %3 ist. Falls das falsch ist, geben Sie die Lautsprecher in der Reihenfolge ihrer Kanäle an.</translation>
</message>
<message>
<source>%1 is on both sides of a crossover. Choose one side.</source>
<translation>%1 liegt in beiden Zweigen einer Weiche. Wählen Sie einen.</translation>
</message>
<message>
<source>No output plays the input %1. Give it to one, or remove it.</source>
<translation>Kein Ausgang spielt den Eingang %1. Weisen Sie ihn einem zu, oder entfernen Sie ihn.</translation>
</message>
<message>
<source>There is no measurement to design from. Measure a loudspeaker, or open a file.</source>
<translation>Es gibt keine Messung für einen Entwurf. Messen Sie einen Lautsprecher, oder öffnen Sie eine Datei.</translation>
</message>
<message>
<source>%1 has not been measured yet. Measure it, or remove it.</source>
<translation>%1 wurde noch nicht gemessen. Messen oder entfernen Sie diesen Ausgang.</translation>
</message>
<message>
<source>%1 has no measurement at the seat %2, though other outputs have. Measure it there, or remove that seat.</source>
<translation>%1 hat anders als andere Ausgänge keine Messung am Platz %2. Messen Sie dort, oder entfernen Sie diesen Platz.</translation>
</message>
<message>
<source>%1 has a measurement called %2, which is none of the seats. Rename or remove it.</source>
<translation>%1 hat eine Messung namens %2, doch so heißt keiner der Plätze. Benennen Sie sie um, oder entfernen Sie sie.</translation>
</message>
<message>
<source>%1 does not have the role of a tweeter, and is not protected as one.</source>
<translation>%1 hat nicht die Rolle eines Hochtöners und wird nicht als solcher geschützt.</translation>
</message>
<message>
<source>%1 plays on channel %2, but was measured on channel %3. Check that it is the same loudspeaker.</source>
<translation>%1 spielt auf Kanal %2, wurde aber an Kanal %3 gemessen. Prüfen Sie, ob es derselbe Lautsprecher ist.</translation>
</message>
<message>
<source>%1 is crossed over below its safe band. Raise the crossover to %2 Hz or more.</source>
<translation>%1 wird unterhalb seines sicheren Bands getrennt. Legen Sie die Weiche auf %2 Hz oder höher.</translation>
</message>
<message>
<source>%1 is crossed over below its safe band, so it also gets a high-pass at %2 Hz. Raise the crossover.</source>
<translation>%1 wird unterhalb des sicheren Bands getrennt und bekommt daher zusätzlich einen Hochpass bei %2 Hz. Erhöhen Sie die Trennfrequenz.</translation>
</message>
<message>
<source>%1, %2 dB per octave</source>
<translation>%1, %2 dB pro Oktave</translation>
</message>
<message>
<source>high-pass at %1 Hz (%2)</source>
<translation>Hochpass bei %1 Hz (%2)</translation>
</message>
<message>
<source>low-pass at %1 Hz (%2)</source>
<translation>Tiefpass bei %1 Hz (%2)</translation>
</message>
<message>
<source>A %1 cannot be made at a rate of %2 Hz. Choose a higher rate.</source>
<translation>Ein %1 ist bei einer Abtastrate von %2 Hz nicht möglich. Wählen Sie eine höhere Rate.</translation>
</message>
<message>
<source>No %1 in steps of %2 lies from %3 to %4, which is what the device's range and the other limits leave. Widen the range, or give a smaller step.</source>
<translation>Kein Wert für %1 in Schritten von %2 liegt zwischen %3 und %4, und mehr lassen der Bereich des Geräts und die anderen Grenzen nicht zu. Erweitern Sie den Bereich, oder geben Sie einen kleineren Schritt an.</translation>
</message>
<message>
<source>frequency</source>
<translation>Frequenz</translation>
</message>
<message>
<source>gain</source>
<translation>Verstärkung</translation>
</message>
<message>
<source>%1 Hz cannot be set. The frequencies run from %2 to %3 Hz.</source>
<translation>%1 Hz lässt sich nicht einstellen. Die Frequenzen reichen von %2 bis %3 Hz.</translation>
</message>
<message>
<source>%1 dB cannot be set. The gains run from %2 to %3 dB.</source>
<translation>%1 dB lässt sich nicht einstellen. Die Pegel reichen von %2 bis %3 dB.</translation>
</message>
<message>
<source>A Q of %1 cannot be set. Q runs from %2 to %3.</source>
<translation>Ein Q von %1 lässt sich nicht einstellen. Q reicht von %2 bis %3.</translation>
</message>
<message>
<source>Too many shelves: there is room for %1 of each kind.</source>
<translation>Zu viele Shelves: Es ist Platz für %1 je Art.</translation>
</message>
<message>
<source>The filter</source>
<translation>Das Filter</translation>
</message>
<message>
<source>The filter "%1"</source>
<translation>Das Filter „%1“</translation>
</message>
<message>
<source>%1 is unstable or not finite. Design it again.</source>
<translation>%1 ist instabil oder nicht endlich. Entwerfen Sie es erneut.</translation>
</message>
<message>
<source>%1 would boost by %2 dB, more than the limit of %3 dB. Lower its preamp_db.</source>
<translation>%1 würde um %2 dB anheben, mehr als die Grenze von %3 dB. Senken Sie sein preamp_db.</translation>
</message>
<message>
<source>%1 has a delay of %2 ms, more than the limit of %3 ms. Lower its delay_ms.</source>
<translation>%1 hat eine Verzögerung von %2 ms, mehr als die Grenze von %3 ms. Senken Sie sein delay_ms.</translation>
</message>
<message>
<source>The pole at %1 Hz is not below the Nyquist frequency, %2 Hz. Lower it, or design for a higher sample rate.</source>
<translation>Der Pol bei %1 Hz liegt nicht unter der Nyquist-Frequenz von %2 Hz. Senken Sie ihn, oder entwerfen Sie für eine höhere Abtastrate.</translation>
</message>
<message>
<source>The filter has %1 channels, but %2 has %3. Give a filter with as many, or choose one of its channels for all with --channel.</source>
<translation>Das Filter hat %1 Kanäle, %2 aber %3. Geben Sie ein Filter mit ebenso vielen an, oder wählen Sie mit --channel einen seiner Kanäle für alle.</translation>
</message>
<message>
<source>The filter has %1 inputs, but %2 has %3 channels. Give a sound with as many.</source>
<translation>Das Filter hat %1 Eingänge, aber %2 hat %3 Kanäle. Geben Sie einen Ton mit ebenso vielen an.</translation>
</message>
<message>
<source>The filter has no input for %1 of %2, which is left out.</source>
<translation>Das Filter hat keinen Eingang für %1. Was %2 dort enthält, wird weggelassen.</translation>
</message>
<message>
<source>%1 has routes or crossovers. It can be played, applied, verified and exported by itself, but not used here.</source>
<translation>%1 hat ein Routing oder Weichen. Es lässt sich für sich abspielen, anwenden, überprüfen und exportieren, aber hier nicht verwenden.</translation>
</message>
<message>
<source>%1 has a crossover that %2 numbers cannot hold at %3 Hz. Export it for a lower rate, or set the crossovers in your device (--crossover-in-device).</source>
<translation>%1 hat eine Weiche, die das Zahlenformat %2 bei %3 Hz nicht fassen kann. Exportieren Sie für eine niedrigere Rate, oder stellen Sie die Weichen in Ihrem Gerät ein (--crossover-in-device).</translation>
</message>
<message>
<source>it must hold options by their names</source>
<translation>es muss Optionen unter ihren Namen enthalten</translation>
</message>
<message>
<source>there is no such option of a device</source>
<translation>ein Gerät hat keine solche Option</translation>
</message>
<message>
<source>the gains must include 0 dB</source>
<translation>die Pegel müssen 0 dB einschließen</translation>
</message>
<message>
<source>the steps must be multiples of 0.01 Hz, 0.01 dB and a Q of 0.001</source>
<translation>die Schritte müssen Vielfache von 0,01 Hz, 0,01 dB und einem Q von 0,001 sein</translation>
</message>
<message>
<source>it must list frequency, gain and q, once each</source>
<translation>es muss frequency, gain und q je einmal nennen</translation>
</message>
<message>
<source>one line of text is needed</source>
<translation>eine Zeile Text wird benötigt</translation>
</message>
<message>
<source>a name has only letters, digits and dashes</source>
<translation>ein Name hat nur Buchstaben, Ziffern und Bindestriche</translation>
</message>
<message>
<source>another device has this name</source>
<translation>ein anderes Gerät hat diesen Namen</translation>
</message>
<message>
<source>Crossover: as listed at the top</source>
<translation>Weiche: wie oben aufgeführt</translation>
</message>
<message>
<source>Crossover: none</source>
<translation>Weiche: keine</translation>
</message>
<message>
<source>Routing: %1</source>
<translation>Routing: %1</translation>
</message>
<message>
<source>Crossover: load %1, which is a %2</source>
<translation>Weiche: %1 laden, das ist ein %2</translation>
</message>
<message>
<source>PEQ: load %1</source>
<translation>PEQ: %1 laden</translation>
</message>
<message>
<source>Gain: %1 dB</source>
<translation>Verstärkung: %1 dB</translation>
</message>
<message>
<source>Delay: %1 ms (%2 samples)</source>
<translation>Verzögerung: %1 ms (%2 Samples)</translation>
</message>
<message>
<source>Polarity: inverted</source>
<translation>Polarität: invertiert</translation>
</message>
<message>
<source>Polarity: normal</source>
<translation>Polarität: normal</translation>
</message>
<message>
<source>Output %1: %2</source>
<translation>Ausgang %1: %2</translation>
</message>
<message>
<source>Enter all of this before you play anything. Switch every other route off, and mute every other output.</source>
<translation>Tragen Sie all dies ein, bevor Sie etwas abspielen. Schalten Sie jede andere Verbindung im Routing aus und jeden anderen Ausgang stumm.</translation>
</message>
<message>
<source>PEQ of input %1: load %2</source>
<translation>PEQ von Eingang %1: %2 laden</translation>
</message>
<message>
<source>Each input's PEQ: load %1</source>
<translation>PEQ jedes Eingangs: %1 laden</translation>
</message>
<message>
<source>%1 has a crossover of %2 biquads, but a miniDSP holds %3. Choose a lower order, or set the crossovers in your device (--crossover-in-device).</source>
<translation>%1 hat eine Weiche aus %2 Biquads, ein miniDSP fasst aber %3. Wählen Sie eine niedrigere Ordnung, oder stellen Sie die Weichen in Ihrem Gerät ein (--crossover-in-device).</translation>
</message>
<message>
<source>%1 needs a gain of %2 dB, but a miniDSP takes %3 to %4 dB.</source>
<translation>%1 braucht eine Verstärkung von %2 dB, ein miniDSP erlaubt aber %3 bis %4 dB.</translation>
</message>
<message>
<source>%1 needs a delay of %2 ms, but the %3 takes %4 ms at most.</source>
<translation>%1 braucht eine Verzögerung von %2 ms, das Gerät %3 erlaubt aber höchstens %4 ms.</translation>
</message>
<message>
<source>The system needs %1 inputs and %2 outputs, but the %3 has %4 and %5.</source>
<translation>Das System braucht %1 Eingänge und %2 Ausgänge, das Gerät %3 hat aber %4 und %5.</translation>
</message>
<message>
<source>Filter</source>
<translation>Filter</translation>
</message>
<message>
<source>Preamp</source>
<translation>Vorverstärkung</translation>
</message>
<message>
<source>%1: type the table's filters into its parametric equalizer.</source>
<translation>%1: Geben Sie die Filter der Tabelle in den parametrischen Equalizer ein.</translation>
</message>
<message>
<source>Switch its other bands off, or set them to 0 dB.</source>
<translation>Schalten Sie die übrigen Bänder aus, oder stellen Sie sie auf 0 dB.</translation>
</message>
<message>
<source>Turn %1 down by as much as the preamp's row says, or loud music will clip.</source>
<translation>Senken Sie %1 so weit, wie die Zeile der Vorverstärkung angibt, sonst übersteuert laute Musik.</translation>
</message>
<message>
<source>The filters boost nothing in sum, so nothing can clip.</source>
<translation>Die Filter heben zusammen nichts an, also kann nichts übersteuern.</translation>
</message>
<message>
<source>the pre-gain or the volume limit</source>
<translation>den Pre-Gain oder die Lautstärkegrenze</translation>
</message>
<message>
<source>the steps, the order and the pre-gain</source>
<translation>die Schritte, die Reihenfolge und der Pre-Gain</translation>
</message>
<message>
<source>the volume</source>
<translation>die Lautstärke</translation>
</message>
<message>
<source>the ranges</source>
<translation>die Bereiche</translation>
</message>
<message>
<source>the pre-gain</source>
<translation>den Pre-Gain</translation>
</message>
<message>
<source>the range of Q</source>
<translation>der Bereich von Q</translation>
</message>
<message>
<source>Wavelet, docs/Import.md</source>
<translation>Wavelet, docs/Import.md</translation>
</message>
<message>
<source>the headroom adjustment</source>
<translation>die Headroom-Anpassung</translation>
</message>
<message>
<source>a volume filter ahead of them</source>
<translation>ein vorgeschaltetes Lautstärkefilter</translation>
</message>
<message>
<source>the ranges and the steps</source>
<translation>die Bereiche und die Schritte</translation>
</message>
<message>
<source>Hypex FusionAmp</source>
<translation>Hypex FusionAmp</translation>
</message>
<message>
<source>the channel's gain</source>
<translation>den Pegel des Kanals</translation>
</message>
<message>
<source>A receiver with 7 bands</source>
<translation>Ein Receiver mit 7 Bändern</translation>
</message>
<message>
<source>Analog Devices wiki, Numeric Formats</source>
<translation>Analog Devices wiki, Numeric Formats</translation>
</message>
<message>
<source>the rate</source>
<translation>die Abtastrate</translation>
</message>
<message>
<source>Flex with Dirac</source>
<translation>Flex mit Dirac</translation>
</message>
<message>
<source>Custom</source>
<translation>Anderes Gerät</translation>
</message>
<message>
<source>These figures are unconfirmed. Check them against your device.</source>
<translation>Diese Angaben sind unbestätigt. Prüfen Sie sie an Ihrem Gerät.</translation>
</message>
<message>
<source>The figures come from: %1.</source>
<translation>Quelle der Angaben: %1.</translation>
</message>
<message>
<source>The figures come from: %1. Unconfirmed: %2.</source>
<translation>Quelle der Angaben: %1. Unbestätigt: %2.</translation>
</message>
<message>
<source>There is no device "%1". Choose one of: %2.</source>
<translation>Es gibt kein Gerät „%1“. Zur Wahl stehen: %2.</translation>
</message>
<message>
<source>the preamp</source>
<translation>die Vorverstärkung</translation>
</message>
<message>
<source>Copy what was written into Equalizer APO's config folder.</source>
<translation>Kopieren Sie das Geschriebene in den Ordner config von Equalizer APO.</translation>
</message>
<message>
<source>In config.txt there, add the line: Include: %1</source>
<translation>Ergänzen Sie dort in config.txt die Zeile: Include: %1</translation>
</message>
<message>
<source>In Windows' sound settings, set the device to %2 Hz. At other rates the file does nothing.</source>
<translation>Stellen Sie das Gerät in den Soundeinstellungen von Windows auf %2 Hz. Bei anderen Raten bewirkt die Datei nichts.</translation>
</message>
<message>
<source>In Windows' sound settings, set the device to %2 Hz and %3 channels. Otherwise a system with crossovers is muted.</source>
<translation>Stellen Sie das Gerät in den Soundeinstellungen von Windows auf %2 Hz und %3 Kanäle. Sonst bleibt ein System mit Weichen stumm.</translation>
</message>
<message>
<source>Parametric filters (REW, AutoEq)</source>
<translation>Parametrische Filter (REW, AutoEq)</translation>
</message>
<message>
<source>Import %1 as a parametric or AutoEq preset, or type its lines in.</source>
<translation>Importieren Sie %1 als parametrisches oder AutoEq-Preset, oder tippen Sie die Zeilen ab.</translation>
</message>
<message>
<source>Set the preamp as its first line says, or loud music will clip.</source>
<translation>Stellen Sie die Vorverstärkung ein, wie es die erste Zeile sagt, sonst übersteuert laute Musik.</translation>
</message>
<message>
<source>LSC and HSC are shelves by their centre frequency and Q. The values are fitted for %2 Hz.</source>
<translation>LSC und HSC sind Shelf-Filter nach Mittenfrequenz und Q. Die Werte sind für %2 Hz angepasst.</translation>
</message>
<message>
<source>Copy %1 to your phone.</source>
<translation>Kopieren Sie %1 auf Ihr Telefon.</translation>
</message>
<message>
<source>In Wavelet, import it under AutoEq. In JamesDSP, paste it as the arbitrary response.</source>
<translation>Importieren Sie die Datei in Wavelet unter AutoEq. Fügen Sie sie in JamesDSP als beliebigen Frequenzgang ein.</translation>
</message>
<message>
<source>Leave its frequencies as they are: Wavelet takes no others.</source>
<translation>Lassen Sie die Frequenzen unverändert: Wavelet nimmt keine anderen.</translation>
</message>
<message>
<source>Merge the filters and the pipeline of %1 into your configuration.</source>
<translation>Übernehmen Sie die Filter und die Pipeline aus %1 in Ihre Konfiguration.</translation>
</message>
<message>
<source>Keep your own devices section, with samplerate: %2.</source>
<translation>Behalten Sie Ihren eigenen Abschnitt devices, mit samplerate: %2.</translation>
</message>
<message>
<source>Test it with camilladsp --check, and reload.</source>
<translation>Testen Sie mit camilladsp --check, und laden Sie neu.</translation>
</message>
<message>
<source>%1 is a whole configuration, which reads and writes pipes.</source>
<translation>%1 ist eine vollständige Konfiguration, die aus Pipes liest und in Pipes schreibt.</translation>
</message>
<message>
<source>Put in your own capture and playback devices. Keep their numbers of channels, and samplerate: %2.</source>
<translation>Tragen Sie Ihre eigenen Geräte für capture und playback ein. Behalten Sie deren Kanalzahlen bei, und samplerate: %2.</translation>
</message>
<message>
<source>Copy %1 into ~/.config/pipewire/pipewire.conf.d. Leave any WAV file where it is.</source>
<translation>Kopieren Sie %1 nach ~/.config/pipewire/pipewire.conf.d. Lassen Sie eine WAV-Datei, wo sie ist.</translation>
</message>
<message>
<source>Run: systemctl --user restart pipewire</source>
<translation>Führen Sie aus: systemctl --user restart pipewire</translation>
</message>
<message>
<source>Choose "Polewright equalizer" as the output. Check in a patchbay that its outputs reach the right channels.</source>
<translation>Wählen Sie „Polewright equalizer“ als Ausgang. Prüfen Sie in einer Patchbay, ob seine Ausgänge die richtigen Kanäle erreichen.</translation>
</message>
<message>
<source>In the miniDSP console, open the channel's PEQ.</source>
<translation>Öffnen Sie in der miniDSP-Konsole den PEQ des Kanals.</translation>
</message>
<message>
<source>Choose Advanced, and load %1. It includes the preamp.</source>
<translation>Wählen Sie Advanced, und laden Sie %1. Die Vorverstärkung ist enthalten.</translation>
</message>
<message>
<source>The device must run at %2 Hz: the file does not say so, and is wrong at any other rate.</source>
<translation>Das Gerät muss mit %2 Hz laufen: Die Datei sagt das nicht und ist bei jeder anderen Rate falsch.</translation>
</message>
<message>
<source>In the miniDSP console, enter the routing, gains, delays and polarities of %1.</source>
<translation>Tragen Sie in der miniDSP-Konsole Routing, Verstärkungen, Verzögerungen und Polaritäten aus %1 ein.</translation>
</message>
<message>
<source>In each output's PEQ and crossover, choose Advanced, and load the files that it names.</source>
<translation>Wählen Sie in PEQ und Crossover jedes Ausgangs Advanced, und laden Sie die dort genannten Dateien.</translation>
</message>
<message>
<source>Give your schematic, at %2 Hz, a double-precision biquad for each one in %1.</source>
<translation>Geben Sie Ihrem Schaltplan bei %2 Hz für jedes Biquad in %1 eines mit doppelter Genauigkeit.</translation>
</message>
<message>
<source>Write the words to parameter RAM in the file's order, from the first biquad's address on.</source>
<translation>Schreiben Sie die Wörter in der Reihenfolge der Datei in den Parameter-RAM, ab der Adresse des ersten Biquads.</translation>
</message>
<message>
<source>The feedback words are negated already. Check the order against your schematic's parameter list.</source>
<translation>Die Rückkopplungswörter sind schon negiert. Prüfen Sie die Reihenfolge anhand der Parameterliste Ihres Schaltplans.</translation>
</message>
<message>
<source>Convolution, as one WAV file</source>
<translation>Faltung, als eine WAV-Datei</translation>
</message>
<message>
<source>Load %1 in your player's convolver.</source>
<translation>Laden Sie %1 in den Convolver Ihres Players.</translation>
</message>
<message>
<source>Switch its automatic gain or normalizing off: the file includes the preamp.</source>
<translation>Schalten Sie dessen automatische Verstärkung oder Normalisierung aus: Die Datei enthält die Vorverstärkung.</translation>
</message>
<message>
<source>It is made for %2 Hz. Export it again for other rates: a player that resamples it may change its gain.</source>
<translation>Es ist für %2 Hz gemacht. Exportieren Sie es für andere Raten erneut: Ein Player, der es umrechnet, kann seine Verstärkung ändern.</translation>
</message>
<message>
<source>Roon, convolution at every rate</source>
<translation>Roon, Faltung bei jeder Rate</translation>
</message>
<message>
<source>In Roon's MUSE, add a convolution filter, and choose %1. Do not unpack it.</source>
<translation>Fügen Sie in Roons MUSE ein Faltungsfilter hinzu und wählen Sie %1. Entpacken Sie die Datei nicht.</translation>
</message>
<message>
<source>It includes the preamp, so leave the headroom adjustment at 0 dB.</source>
<translation>Die Vorverstärkung ist enthalten; lassen Sie die Headroom-Anpassung bei 0 dB.</translation>
</message>
<message>
<source>Roon picks the filter for the music's rate: %2 Hz.</source>
<translation>Roon wählt das Filter für die Rate der Musik: %2 Hz.</translation>
</message>
<message>
<source>Give the zone %3 channels, and convert any rate but %2 Hz. Without a filter that fits, there are no crossovers.</source>
<translation>Geben Sie der Zone %3 Kanäle und wandeln Sie jede Rate außer %2 Hz um. Ohne passendes Filter gibt es keine Weichen.</translation>
</message>
<message>
<source>Convolver configuration (JRiver)</source>
<translation>Convolver-Konfiguration (JRiver)</translation>
</message>
<message>
<source>Keep the WAV file beside %1, and choose %1 in your player's convolution.</source>
<translation>Lassen Sie die WAV-Datei neben %1 und wählen Sie %1 in der Faltung Ihres Players.</translation>
</message>
<message>
<source>Let the player put out %2 Hz and %3 channels.</source>
<translation>Lassen Sie den Player %2 Hz und %3 Kanäle ausgeben.</translation>
</message>
<message>
<source>EasyEffects, convolution</source>
<translation>EasyEffects, Faltung</translation>
</message>
<message>
<source>%1 is for the first of these rates, and a file beside it for each other: %2 Hz.</source>
<translation>%1 gilt für die erste dieser Raten, je eine Datei daneben für die anderen: %2 Hz.</translation>
</message>
<message>
<source>In EasyEffects' convolver, import the one for the rate in its status bar. With another, the gain is wrong by up to 13 dB.</source>
<translation>Importieren Sie im Convolver von EasyEffects die Datei für die Rate in seiner Statusleiste. Mit einer anderen ist die Verstärkung um bis zu 13 dB falsch.</translation>
</message>
<message>
<source>Switch Autogain off: the file includes the preamp.</source>
<translation>Schalten Sie Autogain aus: Die Datei enthält die Vorverstärkung.</translation>
</message>
<message>
<source>FIR taps as text (BruteFIR)</source>
<translation>FIR-Koeffizienten als Text (BruteFIR)</translation>
</message>
<message>
<source>In BruteFIR: coeff "eq" { filename: "%1"; format: "text"; };</source>
<translation>In BruteFIR: coeff "eq" { filename: "%1"; format: "text"; };</translation>
</message>
<message>
<source>Set sampling_rate: %2; and float_bits: 64;</source>
<translation>Setzen Sie sampling_rate: %2; und float_bits: 64;</translation>
</message>
<message>
<source>Make filter_length, size times partitions, no less than the number of taps.</source>
<translation>Wählen Sie filter_length, Größe mal Partitionen, nicht kleiner als die Zahl der Taps.</translation>
</message>
<message>
<source>Run: sox in.wav out.wav --effects-file "%1"</source>
<translation>Führen Sie aus: sox in.wav out.wav --effects-file "%1"</translation>
</message>
<message>
<source>It filters every channel alike, at %2 Hz, and resamples other music.</source>
<translation>Es filtert alle Kanäle gleich, bei %2 Hz, und rechnet andere Musik um.</translation>
</message>
<message>
<source>For a file for each channel, split the music with remix, and join it with sox -M.</source>
<translation>Bei einer Datei je Kanal teilen Sie die Musik mit remix auf und fügen sie mit sox -M zusammen.</translation>
</message>
<message>
<source>Run: ffmpeg -i in.wav -filter_script:a "%1" out.wav</source>
<translation>Führen Sie aus: ffmpeg -i in.wav -filter_script:a "%1" out.wav</translation>
</message>
<message>
<source>From FFmpeg 7 on, write -/filter:a in place of -filter_script:a.</source>
<translation>Ab FFmpeg 7 schreiben Sie -/filter:a statt -filter_script:a.</translation>
</message>
<message>
<source>The result has %2 Hz: other music is resampled.</source>
<translation>Das Ergebnis hat %2 Hz: Andere Musik wird umgerechnet.</translation>
</message>
<message>
<source>Compile %1 with a faust2 script, such as faust2jack or faust2lv2.</source>
<translation>Übersetzen Sie %1 mit einem faust2-Skript, etwa faust2jack oder faust2lv2.</translation>
</message>
<message>
<source>It has an input and an output for each channel, and must run at %2 Hz.</source>
<translation>Es hat je Kanal einen Eingang und einen Ausgang und muss mit %2 Hz laufen.</translation>
</message>
<message>
<source>Its sections are state variable filters, which are accurate without -double.</source>
<translation>Seine Sektionen sind Zustandsvariablenfilter, die auch ohne -double genau sind.</translation>
</message>
<message>
<source>It has the system's inputs and outputs, in their order, and must run at %2 Hz.</source>
<translation>Es hat die Ein- und Ausgänge des Systems, in deren Reihenfolge, und muss mit %2 Hz laufen.</translation>
</message>
<message>
<source>C source</source>
<translation>C-Quelltext</translation>
</message>
<message>
<source>Include %1 in a C99 or C++ file. It needs no library.</source>
<translation>Binden Sie %1 in eine C99- oder C++-Datei ein. Es braucht keine Bibliothek.</translation>
</message>
<message>
<source>Keep a polewright_eq for each channel, and set it up with polewright_eq_init(&amp;eq, channel).</source>
<translation>Halten Sie je Kanal ein polewright_eq, und richten Sie es mit polewright_eq_init(&amp;eq, channel) ein.</translation>
</message>
<message>
<source>For each sample at %2 Hz, call polewright_eq_process(&amp;eq, sample).</source>
<translation>Rufen Sie für jedes Sample bei %2 Hz polewright_eq_process(&amp;eq, sample) auf.</translation>
</message>
<message>
<source>Keep one polewright_matrix, and set it up with polewright_matrix_init(&amp;matrix).</source>
<translation>Legen Sie eine polewright_matrix an, und richten Sie sie mit polewright_matrix_init(&amp;matrix) ein.</translation>
</message>
<message>
<source>For each frame at %2 Hz, call polewright_matrix_process(&amp;matrix, input, output).</source>
<translation>Rufen Sie für jeden Frame bei %2 Hz polewright_matrix_process(&amp;matrix, input, output) auf.</translation>
</message>
<message>
<source>Include %1 in your firmware, which must run at %2 Hz.</source>
<translation>Binden Sie %1 in Ihre Firmware ein, die mit %2 Hz laufen muss.</translation>
</message>
<message>
<source>Hand a channel's stages and coefficients to the init function that the file names.</source>
<translation>Übergeben Sie Stufen und Koeffizienten eines Kanals der Init-Funktion, die die Datei nennt.</translation>
</message>
<message>
<source>The feedback coefficients are negated already, as CMSIS-DSP wants them.</source>
<translation>Die Rückkopplungskoeffizienten sind schon negiert, wie CMSIS-DSP sie erwartet.</translation>
</message>
<message>
<source>Second-order sections (SciPy, MATLAB)</source>
<translation>Sektionen zweiter Ordnung (SciPy, MATLAB)</translation>
</message>
<message>
<source>In Python: sos = numpy.loadtxt("%1", delimiter=",", ndmin=2)</source>
<translation>In Python: sos = numpy.loadtxt("%1", delimiter=",", ndmin=2)</translation>
</message>
<message>
<source>Then: y = scipy.signal.sosfilt(sos, x), with x at %2 Hz.</source>
<translation>Dann: y = scipy.signal.sosfilt(sos, x), mit x bei %2 Hz.</translation>
</message>
<message>
<source>Keep the rows in their order, in which none clips.</source>
<translation>Behalten Sie die Reihenfolge der Zeilen bei, in der keine übersteuert.</translation>
</message>
<message>
<source>The parallel filter as a table</source>
<translation>Das Parallelfilter als Tabelle</translation>
</message>
<message>
<source>Open %1 in a spreadsheet or your own code. It is made for %2 Hz.</source>
<translation>Öffnen Sie %1 in einer Tabellenkalkulation oder in eigenem Code. Es ist für %2 Hz gemacht.</translation>
</message>
<message>
<source>Add up the taps and the sections, with the sections delayed by the number of taps.</source>
<translation>Addieren Sie die Taps und die Sektionen, wobei die Sektionen um die Zahl der Taps verzögert sind.</translation>
</message>
<message>
<source>The preamp, the trim and the delay are columns, and are not in the coefficients.</source>
<translation>Vorverstärkung, Pegelabgleich und Verzögerung sind Spalten und stecken nicht in den Koeffizienten.</translation>
</message>
<message>
<source>There is no export format "%1". Choose one of: %2.</source>
<translation>Es gibt kein Exportformat „%1“. Zur Wahl stehen: %2.</translation>
</message>
<message>
<source>A player or a processor whose rate, slots and ranges are known</source>
<translation>Ein Player oder Prozessor, dessen Abtastrate, Filterplätze und Bereiche bekannt sind</translation>
</message>
<message>
<source>The rate that your player runs at. The filter is fitted anew for it</source>
<translation>Die Rate, mit der Ihr Player läuft. Das Filter wird dafür neu angepasst</translation>
</message>
<message>
<source>Cover every usual rate</source>
<translation>Alle üblichen Raten abdecken</translation>
</message>
<message>
<source>Adds a fit for each rate from 44.1 to 192 kHz, of which the player picks one</source>
<translation>Fügt für jede Rate von 44,1 bis 192 kHz eine Anpassung hinzu, aus denen der Player eine wählt</translation>
</message>
<message>
<source>Filter slots</source>
<translation>Filterplätze</translation>
</message>
<message>
<source>How many filters your device holds for each channel. A larger design is refitted</source>
<translation>Wie viele Filter Ihr Gerät je Kanal fasst. Ein größerer Entwurf wird umgerechnet</translation>
</message>
<message>
<source>A matrix's paths apart</source>
<translation>Pfade einer Matrix einzeln</translation>
</message>
<message>
<source>Writes each path of a matrix as a channel of its own, for you to route in your device</source>
<translation>Schreibt jeden Pfad einer Matrix als eigenen Kanal, den Sie in Ihrem Gerät routen</translation>
</message>
<message>
<source>I set the crossovers in my device</source>
<translation>Ich stelle die Weichen im Gerät ein</translation>
</message>
<message>
<source>Leaves the crossovers out of the export, and prints their values for you to enter</source>
<translation>Lässt die Weichen im Export weg und gibt ihre Werte zum Eintragen aus</translation>
</message>
<message>
<source>The only channel that a lone equalizer filters, such as a subwoofer's</source>
<translation>Der einzige Kanal, den ein einzelner Equalizer filtert, etwa der eines Subwoofers</translation>
</message>
<message>
<source>Refuse what does not fit</source>
<translation>Ablehnen, was nicht passt</translation>
</message>
<message>
<source>Stops with the reason where the design would have to be simplified</source>
<translation>Bricht mit Begründung ab, wo der Entwurf vereinfacht werden müsste</translation>
</message>
<message>
<source>Numbers</source>
<translation>Zahlenformat</translation>
</message>
<message>
<source>How your device stores a coefficient</source>
<translation>Wie Ihr Gerät einen Koeffizienten speichert</translation>
</message>
<message>
<source>Rounding</source>
<translation>Rundung</translation>
</message>
<message>
<source>Tuned picks values that your device can store and whose errors cancel. Auto does so where plain rounding would be half a dB off</source>
<translation>Abgestimmt wählt Werte, die Ihr Gerät speichern kann und deren Fehler sich aufheben. Automatisch tut das, wo einfaches Runden um ein halbes dB abwiche</translation>
</message>
<message>
<source>Structure</source>
<translation>Struktur</translation>
</message>
<message>
<source>Biquads in series, sections side by side, or a convolution</source>
<translation>Biquads in Reihe, Sektionen nebeneinander oder eine Faltung</translation>
</message>
<message>
<source>Largest error (dB)</source>
<translation>Größter Fehler (dB)</translation>
</message>
<message>
<source>An FIR filter is made long enough to stay this close to the design</source>
<translation>Ein FIR-Filter wird lang genug gemacht, um so nah am Entwurf zu bleiben</translation>
</message>
<message>
<source>Taps</source>
<translation>Taps</translation>
</message>
<message>
<source>The FIR filter's length, if your player limits it</source>
<translation>Die Länge des FIR-Filters, falls Ihr Player sie begrenzt</translation>
</message>
<message>
<source>CamillaDSP version</source>
<translation>CamillaDSP-Version</translation>
</message>
<message>
<source>Version 2 names channels in another way than later ones, and version 4 its sample formats</source>
<translation>Version 2 benennt Kanäle anders als spätere, und Version 4 ihre Sampleformate</translation>
</message>
<message>
<source>Written into the file as a comment, where the format has comments</source>
<translation>Wird als Kommentar in die Datei geschrieben, sofern das Format Kommentare kennt</translation>
</message>
<message>
<source>The format "%1" cannot be written as %2, only as %3. Choose that, or another format.</source>
<translation>Das Format „%1“ lässt sich nicht als %2 schreiben, nur als %3. Wählen Sie das oder ein anderes Format.</translation>
</message>
<message>
<source>or</source>
<translation>oder</translation>
</message>
<message>
<source>A system with routes or crossovers cannot be written as parametric filters. Leave the structure automatic.</source>
<translation>Ein System mit Routen oder Weichen lässt sich nicht als parametrische Filter schreiben. Lassen Sie die Struktur automatisch.</translation>
</message>
<message>
<source>The %1 runs at %2 Hz, not at %3 Hz. Leave the rate out, or choose the custom device.</source>
<translation>%1 läuft mit %2 Hz, nicht mit %3 Hz. Lassen Sie die Rate weg, oder wählen Sie „anderes Gerät“.</translation>
</message>
<message>
<source>Taps are the length of an FIR filter, but this export is %1. Leave the taps out.</source>
<translation>Taps sind die Länge eines FIR-Filters, dieser Export ist aber %1. Lassen Sie die Taps weg.</translation>
</message>
<message>
<source>Slots hold biquads or parametric filters, but this export is %1. Leave the slots out.</source>
<translation>Filterplätze fassen Biquads oder parametrische Filter, dieser Export ist aber %1. Lassen Sie die Filterplätze weg.</translation>
</message>
<message>
<source>The %1 holds %2 FIR taps for a channel. Export biquads, with the format "%3".</source>
<translation>%1 fasst %2 FIR-Taps je Kanal. Exportieren Sie Biquads, mit dem Format „%3“.</translation>
</message>
<message>
<source>The format "%1" holds one rate. Export it once for each.</source>
<translation>Das Format „%1“ fasst eine Rate. Exportieren Sie für jede einmal.</translation>
</message>
<message>
<source>In the miniDSP console, open the channel's FIR block, and give it as many taps.</source>
<translation>Öffnen Sie in der miniDSP-Konsole den FIR-Block des Kanals, und geben Sie ihm ebenso viele Taps.</translation>
</message>
<message>
<source>Choose Manual mode, and paste the text of %1. It includes the preamp.</source>
<translation>Wählen Sie den Modus Manual, und fügen Sie den Text von %1 ein. Die Vorverstärkung ist enthalten.</translation>
</message>
<message>
<source>The device must run at %2 Hz.</source>
<translation>Das Gerät muss mit %2 Hz laufen.</translation>
</message>
<message>
<source>The filters work at any sample rate.</source>
<translation>Die Filter wirken bei jeder Abtastrate.</translation>
</message>
<message>
<source>%1 takes only parametric filters. Export with the format "%2".</source>
<translation>%1 nimmt nur parametrische Filter. Exportieren Sie im Format „%2“.</translation>
</message>
<message>
<source>EasyEffects filters two channels, but this equalizer has channel %1. Export it with the format "pipewire".</source>
<translation>EasyEffects filtert zwei Kanäle, aber dieser Equalizer hat Kanal %1. Exportieren Sie ihn im Format „pipewire“.</translation>
</message>
<message>
<source>The shared filters go on the inputs, and each output has only its own.</source>
<translation>Die gemeinsamen Filter kommen auf die Eingänge, und jeder Ausgang hat nur seine eigenen.</translation>
</message>
<message>
<source>%1 has a designed phase, which a refit to parametric filters would lose. Design it with --method parametric, or choose a format with biquads or an FIR filter.</source>
<translation>%1 hat eine entworfene Phase, die bei einer Anpassung an parametrische Filter verloren ginge. Entwerfen Sie mit --method parametric, oder wählen Sie ein Format mit Biquads oder einem FIR-Filter.</translation>
</message>
<message>
<source>%1 is not made of parametric filters that fit the target. Design it with --method parametric, or allow a refit.</source>
<translation>%1 besteht nicht aus parametrischen Filtern, die zum Zielgerät passen. Entwerfen Sie es mit --method parametric, oder erlauben Sie eine Neuanpassung.</translation>
</message>
<message>
<source>%1 takes %2 biquads for its phase alone, but there is room for %3 in all. Design it again with --for-device NAME, or with fewer --sections.</source>
<translation>%1 braucht allein für die Phase %2 Biquads, aber insgesamt ist Platz für %3. Entwerfen Sie erneut mit --for-device NAME oder mit weniger --sections.</translation>
</message>
<message>
<source>%1 has a designed phase, which a graphic equalizer would lose. Choose a format with biquads or an FIR filter.</source>
<translation>%1 hat eine entworfene Phase, die ein grafischer Equalizer verlöre. Wählen Sie ein Format mit Biquads oder ein FIR-Filter.</translation>
</message>
<message>
<source>%1 has its phase in an FIR part, which biquads cannot hold. Export it as an FIR filter, or design it without linear or mixed phase.</source>
<translation>%1 trägt seine Phase in einem FIR-Teil, den Biquads nicht fassen. Exportieren Sie es als FIR-Filter, oder entwerfen Sie es ohne lineare oder gemischte Phase.</translation>
</message>
<message>
<source>%1 takes %2 biquads at %3 Hz, but there is room for %4. Export it as an FIR filter, or let it be refitted to a number of slots.</source>
<translation>%1 braucht bei %3 Hz %2 Biquads, Platz ist aber für %4. Exportieren Sie es als FIR-Filter, oder lassen Sie es auf eine Zahl von Filterplätzen umrechnen.</translation>
</message>
<message>
<source>%1 is designed for %2 Hz, and a refit to %3 Hz is off by %4 dB. Design it again with --rate %3.</source>
<translation>%1 ist für %2 Hz entworfen, und eine Neuanpassung an %3 Hz weicht um %4 dB ab. Entwerfen Sie es erneut mit --rate %3.</translation>
</message>
<message>
<source>%1 takes %2 biquads with its delay, more than there are slots. Allow more slots.</source>
<translation>%1 braucht mit seiner Verzögerung %2 Biquads, mehr als es Filterplätze gibt. Erlauben Sie mehr Plätze.</translation>
</message>
<message>
<source>%1 has a delay of %2 samples, which leaves none of the %3 taps. Allow more taps.</source>
<translation>%1 hat eine Verzögerung von %2 Samples, sodass keiner der %3 Taps übrig bleibt. Erlauben Sie mehr Taps.</translation>
</message>
<message>
<source>%1 has a crossover that %2 taps cannot hold at %3 Hz. Allow more taps, or set the crossovers in your device (--crossover-in-device).</source>
<translation>%1 hat eine Weiche, die %2 Taps bei %3 Hz nicht fassen können. Erlauben Sie mehr Taps, oder stellen Sie die Weichen in Ihrem Gerät ein (--crossover-in-device).</translation>
</message>
<message>
<source>%1 cannot be converted exactly to a %2. Export it as an FIR filter.</source>
<translation>%1 lässt sich nicht exakt in die Form %2 umwandeln. Exportieren Sie es als FIR-Filter.</translation>
</message>
<message>
<source>%1 would be unstable or more than 3 dB off in %2 numbers at %3 Hz. Design it with fewer sections or a higher lower edge, or export it for a lower rate.</source>
<translation>%1 wäre in %2-Zahlen bei %3 Hz instabil oder um mehr als 3 dB falsch. Entwerfen Sie es mit weniger Sektionen oder einer höheren unteren Grenze, oder exportieren Sie für eine niedrigere Rate.</translation>
</message>
<message>
<source>In %1 numbers at %2 Hz the filter stays louder than its design. Export it for a lower rate.</source>
<translation>In %1-Zahlen bleibt das Filter bei %2 Hz lauter als sein Entwurf. Exportieren Sie für eine niedrigere Rate.</translation>
</message>
<message>
<source>Tuned rounding comes closer.</source>
<translation>Abgestimmtes Runden kommt näher heran.</translation>
</message>
<message>
<source>Fewer sections in the bass, a free slot, or a lower rate come closer.</source>
<translation>Weniger Sektionen im Bass, ein freier Platz oder eine niedrigere Rate kommen näher heran.</translation>
</message>
<message>
<source>Fewer sections in the bass, or a lower rate, come closer.</source>
<translation>Weniger Sektionen im Bass oder eine niedrigere Rate kommen näher heran.</translation>
</message>
<message>
<source>%1: %2 taps at %3 Hz are too few for the bass, and leave up to %4 dB. Export biquads, or more taps if your player holds them.</source>
<translation>%1: %2 Taps bei %3 Hz sind für den Bass zu wenig und lassen bis zu %4 dB übrig. Exportieren Sie Biquads, oder mehr Taps, falls Ihr Player sie fasst.</translation>
</message>
<message>
<source>%1: rounding to %2 at %3 Hz changes the response by up to %4 dB and %5 degrees. %6</source>
<translation>%1: Das Runden auf %2 bei %3 Hz ändert den Frequenzgang um bis zu %4 dB und %5 Grad. %6</translation>
</message>
<message>
<source>%1: rounding to %2 at %3 Hz changes the response by up to %4 dB. Tuned rounding comes closer.</source>
<translation>%1: Das Runden auf %2 bei %3 Hz ändert den Frequenzgang um bis zu %4 dB. Abgestimmtes Runden kommt näher.</translation>
</message>
<message>
<source>%1: rounding to %2 at %3 Hz changes the response by up to %4 dB. Fewer sections in the bass, or a lower rate, come closer.</source>
<translation>%1: Das Runden auf %2 bei %3 Hz ändert den Frequenzgang um bis zu %4 dB. Weniger Sektionen im Bass oder eine niedrigere Rate kommen näher.</translation>
</message>
<message>
<source>%1: rounding the samples to %2 at %3 Hz makes a noise of %4 dBFS, or %5 A-weighted, which may be heard. Fewer sections in the bass, a lower rate or wider numbers lower it.</source>
<translation>%1: Das Runden der Abtastwerte auf %2 bei %3 Hz erzeugt ein Rauschen von %4 dBFS, A-bewertet %5, das hörbar sein kann. Weniger Sektionen im Bass, eine niedrigere Rate oder breitere Zahlen senken es.</translation>
</message>
<message>
<source>%1 inverts the polarity, which parametric filters cannot. Invert that channel yourself.</source>
<translation>%1 kehrt die Polarität um, was parametrische Filter nicht können. Polen Sie diesen Kanal selbst um.</translation>
</message>
<message>
<source>%1: this export has only whole samples at %2 Hz, so the delay is %3 µs off. That turns the phase by %4 degrees at 2 kHz.</source>
<translation>%1: Dieser Export kennt bei %2 Hz nur ganze Samples, daher weicht die Verzögerung um %3 µs ab. Das dreht die Phase bei 2 kHz um %4 Grad.</translation>
</message>
<message>
<source>The subwoofer sets the preamp. Turning its own amplifier up by %1 dB, and measuring again, would give the other outputs as much back.</source>
<translation>Der Subwoofer bestimmt die Vorverstärkung. Wenn Sie seinen eigenen Verstärker um %1 dB lauter stellen und erneut messen, gewinnen die anderen Ausgänge ebenso viel zurück.</translation>
</message>
<message>
<source>%1 has narrower filters than a graphic equalizer can follow, and is up to %2 dB off.</source>
<translation>%1 hat schmalere Filter, als ein grafischer Equalizer nachbilden kann, und weicht um bis zu %2 dB ab.</translation>
</message>
<message>
<source>%1 was refitted to %2 filters, which adds %3 dB of error on average and %4 dB at most. Below %5 Hz, it is up to %6 dB and %7 degrees off. A design for the device is closer.</source>
<translation>%1 wurde auf %2 Filter neu angepasst, was im Mittel %3 dB und höchstens %4 dB Fehler hinzufügt. Unter %5 Hz weicht er um bis zu %6 dB und %7 Grad ab. Ein Entwurf für das Gerät kommt näher heran.</translation>
</message>
<message>
<source>%1 was refitted to %2 filters, which adds %3 dB of error on average and %4 dB at most.</source>
<translation>%1 wurde auf %2 Filter umgerechnet, was im Mittel %3 dB und höchstens %4 dB Fehler hinzufügt.</translation>
</message>
<message>
<source>%1 loses its FIR part, and any correction of the phase with it. Export it as an FIR filter to keep that.</source>
<translation>%1 verliert seinen FIR-Teil und damit jede Phasenkorrektur. Exportieren Sie es als FIR-Filter, um sie zu behalten.</translation>
</message>
<message>
<source>%1: whole hertz, which PipeWire needs, cost up to %2 dB. Without a refit, the decimals stay.</source>
<translation>%1: Ganze Hertz, die PipeWire braucht, kosten bis zu %2 dB. Ohne Neuanpassung bleiben die Nachkommastellen.</translation>
</message>
<message>
<source>%1: the refit to %2 Hz is up to %3 dB off, and below %4 Hz up to %5 degrees. A design for that rate is closer.</source>
<translation>%1: Die Anpassung an %2 Hz weicht um bis zu %3 dB ab, und unter %4 Hz um bis zu %5 Grad. Ein Entwurf für diese Rate kommt näher heran.</translation>
</message>
<message>
<source>%1: the refit to %2 Hz is up to %3 dB off. A design for that rate is closer.</source>
<translation>%1: Die Neuanpassung an %2 Hz weicht um bis zu %3 dB ab. Ein Entwurf für diese Rate ist genauer.</translation>
</message>
<message>
<source>%1 boosts by %2 dB even with its preamp, so loud music will clip. Lower its preamp.</source>
<translation>%1 hebt selbst mit seiner Vorverstärkung um %2 dB an, laute Musik wird also übersteuern. Senken Sie die Vorverstärkung.</translation>
</message>
<message>
<source>%1 boosts by %2 dB, beyond its limit of %3 dB.</source>
<translation>%1 hebt um %2 dB an, über seine Grenze von %3 dB hinaus.</translation>
</message>
<message>
<source>%1 was measured on output %2, but is channel %3 of this export. Route it to the right loudspeaker.</source>
<translation>%1 wurde an Ausgang %2 gemessen, ist aber Kanal %3 dieses Exports. Leiten Sie ihn zum richtigen Lautsprecher.</translation>
</message>
<message>
<source>%1: its crossover takes the first %2 biquads, beyond the slots.</source>
<translation>%1: Die Weiche belegt die ersten %2 Biquads, zusätzlich zu den Filterplätzen.</translation>
</message>
<message>
<source>%1: its delay takes %2 more rows, beyond the slots.</source>
<translation>%1: Seine Verzögerung braucht %2 weitere Zeilen, über die Filterplätze hinaus.</translation>
</message>
<message>
<source>%1: its delay of %2 ms is not in the filters. Enter it if your device has a delay.</source>
<translation>%1: Die Verzögerung von %2 ms steckt nicht in den Filtern. Geben Sie sie ein, falls Ihr Gerät eine hat.</translation>
</message>
<message>
<source>%1: enter a delay of %2 ms yourself, since this format cannot carry one.</source>
<translation>%1: Geben Sie selbst eine Verzögerung von %2 ms ein, da dieses Format keine fassen kann.</translation>
</message>
<message>
<source>The preamp is %1 dB lower than the design's, to cover a higher peak. Export loudspeakers together, so that they keep their balance.</source>
<translation>Die Vorverstärkung ist %1 dB niedriger als im Entwurf, um eine höhere Spitze abzudecken. Exportieren Sie Lautsprecher zusammen, damit ihre Balance erhalten bleibt.</translation>
</message>
<message>
<source>The coefficients are tuned to %1, so that their rounding errors cancel.</source>
<translation>Die Koeffizienten sind auf %1 abgestimmt, sodass sich ihre Rundungsfehler aufheben.</translation>
</message>
<message>
<source>%1: %2</source>
<translation>%1: %2</translation>
</message>
<message>
<source>No device was chosen, so this is right only for one that runs at %1 Hz and holds %2 biquads. Choose your device, or give its rate.</source>
<translation>Es wurde kein Gerät gewählt; dies stimmt also nur für eines, das mit %1 Hz läuft und %2 Biquads fasst. Wählen Sie Ihr Gerät, oder geben Sie seine Rate an.</translation>
</message>
<message>
<source>%1 biquads at %2 Hz, in %3</source>
<translation>%1 Biquads bei %2 Hz, in %3</translation>
</message>
<message>
<source>%1 parallel sections at %2 Hz, in %3</source>
<translation>%1 parallele Sektionen bei %2 Hz, in %3</translation>
</message>
<message>
<source>%1 taps at %2 Hz, in %3</source>
<translation>%1 Taps bei %2 Hz, in %3</translation>
</message>
<message>
<source>%1 parametric filters at %2 Hz</source>
<translation>%1 parametrische Filter bei %2 Hz</translation>
</message>
<message>
<source>%1 graphic gains</source>
<translation>%1 grafische Pegel</translation>
</message>
<message>
<source>%1: %2. At most %3 dB from the design, with %4 dB of headroom.</source>
<translation>%1: %2. Höchstens %3 dB vom Entwurf entfernt, mit %4 dB Aussteuerungsreserve.</translation>
</message>
<message>
<source>%1 Rounding noise: %2 dBFS.</source>
<translation>%1 Rundungsrauschen: %2 dBFS.</translation>
</message>
<message>
<source>Channel %1</source>
<translation>Kanal %1</translation>
</message>
<message>
<source>%1, on output %2: set a %3 in your device before you play anything.</source>
<translation>%1, an Ausgang %2: Stellen Sie in Ihrem Gerät einen %3 ein, bevor Sie etwas abspielen.</translation>
</message>
<message>
<source>The subwoofer stays on channel 6, which is LFE under ALSA. In WAVE's order, LFE is channel 4.</source>
<translation>Der Subwoofer bleibt auf Kanal 6, der unter ALSA LFE ist. In der Reihenfolge von WAVE ist LFE Kanal 4.</translation>
</message>
<message>
<source>The outputs are in ALSA's order, and are exported by position: FL FR FC LFE, and then the surrounds.</source>
<translation>Die Ausgänge stehen in der Reihenfolge von ALSA und werden nach Position exportiert: FL FR FC LFE, dann die Surroundkanäle.</translation>
</message>
<message>
<source>This equalizer is for one loudspeaker, which the format cannot say. Give it no other channel.</source>
<translation>Dieser Equalizer gilt für einen einzigen Lautsprecher, was das Format nicht angeben kann. Geben Sie ihm keinen anderen Kanal.</translation>
</message>
<message>
<source>The subwoofer's channel is not known, so LFE is taken: channel 4. If it is on another, give that as the output channel (--output-channel).</source>
<translation>Der Kanal des Subwoofers ist unbekannt, daher wird LFE angenommen: Kanal 4. Liegt er auf einem anderen, geben Sie diesen als Ausgangskanal an (--output-channel).</translation>
</message>
<message>
<source>Only channel %1 is filtered. Its preamp makes it %2 dB softer beside the others, so turn its amplifier up by as much.</source>
<translation>Nur Kanal %1 wird gefiltert. Seine Vorverstärkung macht ihn um %2 dB leiser als die anderen; stellen Sie seinen Verstärker also um ebenso viel lauter.</translation>
</message>
<message>
<source>The format "%1" cannot hold a crossover. Choose another, or say that you set the crossovers in your device (--crossover-in-device).</source>
<translation>Das Format „%1“ kann keine Weiche fassen. Wählen Sie ein anderes, oder geben Sie an, dass Sie die Weichen in Ihrem Gerät einstellen (--crossover-in-device).</translation>
</message>
<message>
<source>The format "%1" filters each channel by itself, so it cannot route a matrix or a system. Choose one of: %2. Or export the paths apart (--paths-apart), and route them yourself.</source>
<translation>Das Format „%1“ filtert jeden Kanal für sich und kann daher weder eine Matrix noch ein System routen. Zur Wahl stehen: %2. Oder exportieren Sie die Pfade einzeln (--paths-apart), und routen Sie sie selbst.</translation>
</message>
<message>
<source>Route channel %1 of this export from %2 to output %3.</source>
<translation>Routen Sie Kanal %1 dieses Exports von %2 zu Ausgang %3.</translation>
</message>
<message>
<source>An output channel can be given only for a lone equalizer. Leave it out.</source>
<translation>Ein Ausgangskanal lässt sich nur für einen einzelnen Equalizer angeben. Lassen Sie ihn weg.</translation>
</message>
<message>
<source>input %1</source>
<translation>Eingang %1</translation>
</message>
<message>
<source>input %1 at %2 dB</source>
<translation>Eingang %1 mit %2 dB</translation>
</message>
<message>
<source>Cannot write %1: %2. Choose a file in a folder that exists, is writable and has room.</source>
<translation>%1 kann nicht geschrieben werden: %2. Wählen Sie eine Datei in einem Ordner, der existiert, beschreibbar ist und Platz hat.</translation>
</message>
<message>
<source>%1 does not exist. Check the file's name and folder.</source>
<translation>%1 existiert nicht. Prüfen Sie Namen und Ordner der Datei.</translation>
</message>
<message>
<source>%1 is a folder or a device, not a file. Give a file.</source>
<translation>%1 ist ein Ordner oder ein Gerät, keine Datei. Geben Sie eine Datei an.</translation>
</message>
<message>
<source>Cannot read %1: %2. Check its permissions.</source>
<translation>%1 kann nicht gelesen werden: %2. Prüfen Sie die Zugriffsrechte.</translation>
</message>
<message>
<source>%1 is empty. Export or record it again.</source>
<translation>%1 ist leer. Exportieren Sie die Datei erneut, oder nehmen Sie neu auf.</translation>
</message>
<message>
<source>the limits are %1 to %2 Hz</source>
<translation>die Grenzen sind %1 bis %2 Hz</translation>
</message>
<message>
<source>the filter's order is above the limit of %1</source>
<translation>die Filterordnung liegt über der Grenze von %1</translation>
</message>
<message>
<source>the section is unstable</source>
<translation>die Sektion ist instabil</translation>
</message>
<message>
<source>the filter has neither taps nor sections</source>
<translation>das Filter hat weder Taps noch Sektionen</translation>
</message>
<message>
<source>a delay cannot be negative</source>
<translation>eine Verzögerung kann nicht negativ sein</translation>
</message>
<message>
<source>a model has one channel, and orders up to %1</source>
<translation>ein Modell hat einen Kanal und Ordnungen bis %1</translation>
</message>
<message>
<source>its gain is above the limit of %1 dB</source>
<translation>seine Verstärkung liegt über der Grenze von %1 dB</translation>
</message>
<message>
<source>%1 is not a Polewright filter file. Give one that Polewright saved.</source>
<translation>%1 ist keine Polewright-Filterdatei. Geben Sie eine an, die Polewright gespeichert hat.</translation>
</message>
<message>
<source>%1 is from a newer Polewright (filter file version %2). Update Polewright to open it.</source>
<translation>%1 stammt aus einem neueren Polewright (Filterdatei-Version %2). Aktualisieren Sie Polewright, um sie zu öffnen.</translation>
</message>
<message>
<source>there is no such version</source>
<translation>eine solche Version gibt es nicht</translation>
</message>
<message>
<source>there must be from 1 to %1 channels</source>
<translation>es müssen 1 bis %1 Kanäle sein</translation>
</message>
<message>
<source>a Polewright filter file</source>
<translation>eine Polewright-Filterdatei</translation>
</message>
<message>
<source>This is a Hammerstein model. Only apply runs its distortion, and all else takes its linear part.</source>
<translation>Dies ist ein Hammerstein-Modell. Nur apply berechnet seine Verzerrung, alles andere nimmt den linearen Teil.</translation>
</message>
<message>
<source>%1, at channels[%2]: %3</source>
<translation>%1, bei channels[%2]: %3</translation>
</message>
<message>
<source>%1 is ambiguous: its frequencies end at %2 Hz if "%3" marks decimals, and at %4 Hz if it groups thousands. Give --decimal point or --decimal comma.</source>
<translation>%1 ist mehrdeutig: Die Frequenzen enden bei %2 Hz, wenn „%3“ das Dezimalzeichen ist, und bei %4 Hz, wenn es Tausender trennt. Geben Sie --decimal point oder --decimal comma an.</translation>
</message>
<message>
<source>%1 is ambiguous: in "%2", some of the commas may mark decimals. Give --decimal point or --decimal comma.</source>
<translation>%1 ist mehrdeutig: In „%2“ könnten manche Kommas Dezimalzeichen sein. Geben Sie --decimal point oder --decimal comma an.</translation>
</message>
<message>
<source>the channel "%1" is not known</source>
<translation>der Kanal „%1“ ist unbekannt</translation>
</message>
<message>
<source>"%1" is neither a share of a channel nor silence</source>
<translation>„%1“ ist weder ein Anteil eines Kanals noch Stille</translation>
</message>
<message>
<source>"%1" is no assignment such as "L=0.5*L+0.5*R"</source>
<translation>„%1“ ist keine Zuweisung wie „L=0.5*L+0.5*R“</translation>
</message>
<message>
<source>the type "%1" is not known</source>
<translation>der Typ „%1“ ist unbekannt</translation>
</message>
<message>
<source>it must be even</source>
<translation>sie muss gerade sein</translation>
</message>
<message>
<source>"%1" cannot be imported</source>
<translation>„%1“ lässt sich nicht importieren</translation>
</message>
<message>
<source>the pipeline has %1 channels there</source>
<translation>die Pipeline hat dort %1 Kanäle</translation>
</message>
<message>
<source>the limit is %1 entries</source>
<translation>die Grenze liegt bei %1 Einträgen</translation>
</message>
<message>
<source>Its %1 filter is left out.</source>
<translation>Das Filter %1 wird weggelassen.</translation>
</message>
<message>
<source>it must be one of: %1</source>
<translation>zur Wahl stehen: %1</translation>
</message>
<message>
<source>only IIR filters of order 1 or 2 can be imported</source>
<translation>nur IIR-Filter der Ordnung 1 oder 2 lassen sich importieren</translation>
</message>
<message>
<source>the list is empty</source>
<translation>die Liste ist leer</translation>
</message>
<message>
<source>%1, line %2: this is no tap. Give one number on each line.</source>
<translation>%1, Zeile %2: Das ist kein Koeffizient. Geben Sie eine Zahl je Zeile an.</translation>
</message>
<message>
<source>the filter is unstable or not finite</source>
<translation>das Filter ist instabil oder nicht endlich</translation>
</message>
<message>
<source>there are more filters than the limit of %1 sections</source>
<translation>es gibt mehr Filter als die Grenze von %1 Sektionen</translation>
</message>
<message>
<source>the delay is above the limit of %1 ms</source>
<translation>die Verzögerung liegt über der Grenze von %1 ms</translation>
</message>
<message>
<source>there are more than %1 taps or 16 FIR filters in series</source>
<translation>es liegen mehr als %1 Koeffizienten oder 16 FIR-Filter in Reihe</translation>
</message>
<message>
<source>there are more than %1 ways from the inputs</source>
<translation>es gibt mehr als %1 Wege von den Eingängen</translation>
</message>
<message>
<source>every channel is muted</source>
<translation>jeder Kanal ist stumm</translation>
</message>
<message>
<source>only a condition such as "sampleRate == 48000" can be imported</source>
<translation>nur eine Bedingung wie „sampleRate == 48000“ lässt sich importieren</translation>
</message>
<message>
<source>no "If" comes before it</source>
<translation>davor steht kein „If“</translation>
</message>
<message>
<source>it should give %1 as a number</source>
<translation>sie sollte %1 als Zahl angeben</translation>
</message>
<message>
<source>it looks like a filter, but does not begin with "Filter"</source>
<translation>sie sieht wie ein Filter aus, beginnt aber nicht mit „Filter“</translation>
</message>
<message>
<source>a graphic curve must stand on one line</source>
<translation>eine grafische Kurve muss in einer Zeile stehen</translation>
</message>
<message>
<source>it begins the filters of another device, and a file can hold those of one</source>
<translation>mit ihr beginnen die Filter eines anderen Geräts, und eine Datei fasst nur die eines einzigen</translation>
</message>
<message>
<source>it has no number that a %1 could be</source>
<translation>sie enthält keine Zahl, die als %1 infrage käme</translation>
</message>
<message>
<source>"%1" is not a frequency and a gain</source>
<translation>„%1“ ist kein Paar aus Frequenz und Verstärkung</translation>
</message>
<message>
<source>it has no points, or is one curve too many</source>
<translation>sie hat keine Punkte oder ist eine Kurve zu viel</translation>
</message>
<message>
<source>Its curve is followed by %1 sections, within %2 dB.</source>
<translation>Seiner Kurve folgen %1 Sektionen, auf %2 dB genau.</translation>
</message>
<message>
<source>%1 holds coefficients, but not the sample rate that they are made for. Give it with --input-rate: most miniDSPs run at 96000 Hz.</source>
<translation>%1 enthält Koeffizienten, aber nicht die Abtastrate, für die sie gemacht sind. Geben Sie sie mit --input-rate an: Die meisten miniDSPs laufen mit 96000 Hz.</translation>
</message>
<message>
<source>It does not tell the rate that its coefficients are made for, so %1 Hz is assumed. If that is wrong, give --input-rate.</source>
<translation>Die Datei nennt nicht die Rate, für die ihre Koeffizienten gemacht sind, daher werden %1 Hz angenommen. Falls das falsch ist, geben Sie --input-rate an.</translation>
</message>
<message>
<source>it includes itself, or more than %1 files</source>
<translation>sie bindet sich selbst oder mehr als %1 Dateien ein</translation>
</message>
<message>
<source>%1, line %2: %3. Mend or remove that line.</source>
<translation>%1, Zeile %2: %3. Korrigieren oder entfernen Sie diese Zeile.</translation>
</message>
<message>
<source>%1 is cut off in its last biquad. Copy or export it again.</source>
<translation>%1 bricht im letzten Biquad ab. Kopieren oder exportieren Sie die Datei erneut.</translation>
</message>
<message>
<source>%1 cannot be imported: %2.</source>
<translation>%1 kann nicht importiert werden: %2.</translation>
</message>
<message>
<source>Its LS and HS shelves are read by their corner frequency, as Equalizer APO plays them. If their centre is meant, write LSC and HSC.</source>
<translation>Die Shelf-Filter LS und HS werden nach ihrer Eckfrequenz gelesen, wie Equalizer APO sie abspielt. Ist ihre Mitte gemeint, schreiben Sie LSC und HSC.</translation>
</message>
<message>
<source>a CamillaDSP configuration</source>
<translation>eine Konfiguration von CamillaDSP</translation>
</message>
<message>
<source>REW filter settings</source>
<translation>REW-Filtereinstellungen</translation>
</message>
<message>
<source>parametric filters for Equalizer APO</source>
<translation>parametrische Filter für Equalizer APO</translation>
</message>
<message>
<source>graphic gains for Equalizer APO</source>
<translation>grafische Verstärkungen für Equalizer APO</translation>
</message>
<message>
<source>an Equalizer APO configuration</source>
<translation>eine Konfiguration von Equalizer APO</translation>
</message>
<message>
<source>miniDSP biquads</source>
<translation>miniDSP-Biquads</translation>
</message>
<message>
<source>a table of parametric filters</source>
<translation>eine Tabelle parametrischer Filter</translation>
</message>
<message>
<source>%1 holds no filters. Give REW filter settings, a configuration of Equalizer APO or CamillaDSP, or miniDSP biquads.</source>
<translation>%1 enthält keine Filter. Geben Sie Filtereinstellungen von REW, eine Konfiguration von Equalizer APO oder CamillaDSP oder Biquads für miniDSP an.</translation>
</message>
<message>
<source>It is a system, with %1 inputs and %2 outputs.</source>
<translation>Es ist ein System mit %1 Eingängen und %2 Ausgängen.</translation>
</message>
<message>
<source>"%1" after "%2" is not a number from %3 to %4</source>
<translation>„%1“ nach „%2“ ist keine Zahl von %3 bis %4</translation>
</message>
<message>
<source>it has no frequency, such as "Fc 100 Hz"</source>
<translation>sie hat keine Frequenz wie „Fc 100 Hz“</translation>
</message>
<message>
<source>it needs %1 finite coefficients</source>
<translation>sie braucht %1 endliche Koeffizienten</translation>
</message>
<message>
<source>its a0 is zero</source>
<translation>ihr a0 ist null</translation>
</message>
<message>
<source>%1 Hz does not lie between 0.5 Hz and half the sample rate of %2 Hz</source>
<translation>%1 Hz liegt nicht zwischen 0,5 Hz und der Hälfte der Abtastrate von %2 Hz</translation>
</message>
<message>
<source>its slope is too steep for its gain</source>
<translation>seine Flanke ist zu steil für seine Verstärkung</translation>
</message>
<message>
<source>it lacks its gain or its Q</source>
<translation>ihr fehlt die Verstärkung oder das Q</translation>
</message>
<message>
<source>%1 names %2, which lies outside its folder. To have that read, give it with --include.</source>
<translation>%1 nennt %2, das außerhalb seines Ordners liegt. Damit es gelesen wird, geben Sie es mit --include an.</translation>
</message>
<message>
<source>the file "%1" is missing</source>
<translation>die Datei „%1“ fehlt</translation>
</message>
<message>
<source>%1 holds samples, but does not tell their rate. Give it with --input-rate.</source>
<translation>%1 enthält Samples, nennt aber ihre Rate nicht. Geben Sie sie mit --input-rate an.</translation>
</message>
<message>
<source>%1 has a sample rate of %2 Hz, outside the limits of %3 to %4 Hz. Resample it.</source>
<translation>%1 hat eine Abtastrate von %2 Hz, außerhalb der Grenzen von %3 bis %4 Hz. Rechnen Sie die Datei um.</translation>
</message>
<message>
<source>%1 has more than the limit of %2 frames. Trim it.</source>
<translation>%1 hat mehr als die Grenze von %2 Frames. Kürzen Sie die Datei.</translation>
</message>
<message>
<source>%1 is silent, or its samples are no sound. Export it again.</source>
<translation>%1 ist stumm, oder die Samples sind kein Ton. Exportieren Sie die Datei erneut.</translation>
</message>
<message>
<source>%1 claims %2 frames, more than the limit of %3. Trim it.</source>
<translation>%1 gibt %2 Frames an, mehr als die Grenze von %3. Kürzen Sie die Datei.</translation>
</message>
<message>
<source>%1, line %2: "%3" is not a finite number. Mend or remove that line.</source>
<translation>%1, Zeile %2: „%3“ ist keine endliche Zahl. Korrigieren oder entfernen Sie diese Zeile.</translation>
</message>
<message>
<source>%1 is cut off: it ends after %2 of its %3 samples. Copy or export it again, or give --ignore-length.</source>
<translation>%1 bricht ab: Die Datei endet nach %2 von %3 Samples. Kopieren oder exportieren Sie sie erneut, oder geben Sie --ignore-length an.</translation>
</message>
<message>
<source>an impulse response as text, from REW</source>
<translation>eine Impulsantwort als Text, aus REW</translation>
</message>
<message>
<source>an impulse response as text</source>
<translation>eine Impulsantwort als Text</translation>
</message>
<message>
<source>%1 holds levels in dB over time, which are no samples. Export the impulse response itself.</source>
<translation>%1 enthält Pegel in dB über der Zeit, also keine Samples. Exportieren Sie die Impulsantwort selbst.</translation>
</message>
<message>
<source>%1 holds fewer than two samples. Export it again.</source>
<translation>%1 enthält weniger als zwei Samples. Exportieren Sie die Datei erneut.</translation>
</message>
<message>
<source>%1, line %2: the samples are not evenly spaced in time. Export the impulse response again.</source>
<translation>%1, Zeile %2: Die Samples haben keinen gleichmäßigen Zeitabstand. Exportieren Sie die Impulsantwort erneut.</translation>
</message>
<message>
<source>%1 is cut off: it ends at sample %2 of %3. Copy or export it again, or give --ignore-length.</source>
<translation>%1 bricht ab: Die Datei endet bei Sample %2 von %3. Kopieren oder exportieren Sie sie erneut, oder geben Sie --ignore-length an.</translation>
</message>
<message>
<source>1 the sample's number, %1 its value</source>
<translation>1 die Nummer des Samples, %1 sein Wert</translation>
</message>
<message>
<source>1 the time, %1 the sample's value</source>
<translation>1 die Zeit, %1 der Wert des Samples</translation>
</message>
<message>
<source>%1 is damaged at byte %2. Save or copy it again.</source>
<translation>%1 ist bei Byte %2 beschädigt. Speichern oder kopieren Sie die Datei erneut.</translation>
</message>
<message>
<source>%1 is cut off, or damaged at byte %2. Save or copy it again.</source>
<translation>%1 ist abgeschnitten oder bei Byte %2 beschädigt. Speichern oder kopieren Sie die Datei erneut.</translation>
</message>
<message>
<source>%1 holds more than the limit of %2 values. Save fewer measurements in a file.</source>
<translation>%1 enthält mehr als die Grenze von %2 Werten. Speichern Sie weniger Messungen in einer Datei.</translation>
</message>
<message>
<source>%1 has more lines than the limit of %2 frames. Trim it.</source>
<translation>%1 hat mehr Zeilen als die Grenze von %2 Frames. Kürzen Sie die Datei.</translation>
</message>
<message>
<source>%1 holds an impedance, in ohms. Give the frequency response, such as a .frd file.</source>
<translation>%1 enthält eine Impedanz, in Ohm. Geben Sie den Frequenzgang an, etwa eine .frd-Datei.</translation>
</message>
<message>
<source>%1 is an equalizer (%2), not a measurement. Import it as an equalizer: compare --against scores it, and export converts it.</source>
<translation>%1 ist ein Equalizer (%2), keine Messung. Importieren Sie ihn als Equalizer: compare --against bewertet ihn, und export wandelt ihn um.</translation>
</message>
<message>
<source>%1 row(s) are blanked, as for too little coherence, and are left out.</source>
<translation>%1 Zeile(n) sind ausgeblendet, etwa wegen zu geringer Kohärenz, und werden ausgelassen.</translation>
</message>
<message>
<source>%1, line %2: "%3" is not a row of finite numbers. Mend or remove that line.</source>
<translation>%1, Zeile %2: „%3“ ist keine Zeile endlicher Zahlen. Korrigieren oder entfernen Sie diese Zeile.</translation>
</message>
<message>
<source>%1, line %2: a cell is empty, and blanks alone do not tell which. Save it as CSV.</source>
<translation>%1, Zeile %2: Eine Zelle ist leer, und Leerzeichen allein verraten nicht, welche. Speichern Sie die Datei als CSV.</translation>
</message>
<message>
<source>%1 is cut off in line %2. Copy or export it again.</source>
<translation>%1 bricht in Zeile %2 ab. Kopieren oder exportieren Sie die Datei erneut.</translation>
</message>
<message>
<source>%1 has a sample rate of %2 Hz, outside the limits of %3 to %4 Hz. Save it again in ARTA.</source>
<translation>%1 hat eine Abtastrate von %2 Hz, außerhalb der Grenzen von %3 bis %4 Hz. Speichern Sie die Datei in ARTA erneut.</translation>
</message>
<message>
<source>%1 claims %2 frames, more than the limit of %3. Save a shorter response.</source>
<translation>%1 gibt %2 Frames an, mehr als die Grenze von %3. Speichern Sie eine kürzere Antwort.</translation>
</message>
<message>
<source>%1 is cut off: it ends after %2 of its %3 frames. Copy it again.</source>
<translation>%1 bricht ab: Die Datei endet nach %2 von %3 Frames. Kopieren Sie sie erneut.</translation>
</message>
<message>
<source>%1, frame %2: the sample is not a finite number. Save the file again.</source>
<translation>%1, Frame %2: Das Sample ist keine endliche Zahl. Speichern Sie die Datei erneut.</translation>
</message>
<message>
<source>%1 is silent. Measure it again.</source>
<translation>%1 ist stumm. Messen Sie erneut.</translation>
</message>
<message>
<source>an impulse response from ARTA</source>
<translation>eine Impulsantwort aus ARTA</translation>
</message>
<message>
<source>ARTA marks it as a recorded signal, and not as an impulse response.</source>
<translation>ARTA kennzeichnet sie als aufgenommenes Signal und nicht als Impulsantwort.</translation>
</message>
<message>
<source>Channel</source>
<translation>Kanal</translation>
</message>
<message>
<source>The channel of a sound file (default 1)</source>
<translation>Der Kanal einer Audiodatei (Vorgabe 1)</translation>
</message>
<message>
<source>Curve</source>
<translation>Kurve</translation>
</message>
<message>
<source>Which of a file's several curves, by number or by name (default 1)</source>
<translation>Welche von mehreren Kurven einer Datei, nach Nummer oder Name (Vorgabe 1)</translation>
</message>
<message>
<source>Decimal mark</source>
<translation>Dezimalzeichen</translation>
</message>
<message>
<source>Whether 1,250 is a little over one, or over a thousand</source>
<translation>Ob 1,250 etwas mehr als eins ist oder mehr als tausend</translation>
</message>
<message>
<source>Frequency unit</source>
<translation>Frequenzeinheit</translation>
</message>
<message>
<source>The unit of the file's frequencies</source>
<translation>Die Einheit der Frequenzen in der Datei</translation>
</message>
<message>
<source>Third column</source>
<translation>Dritte Spalte</translation>
</message>
<message>
<source>Whether the column after the level is its phase, or another curve</source>
<translation>Ob die Spalte nach dem Pegel dessen Phase ist oder eine weitere Kurve</translation>
</message>
<message>
<source>The sample rate of a file that does not tell its own</source>
<translation>Die Abtastrate einer Datei, die ihre eigene nicht nennt</translation>
</message>
<message>
<source>Raw samples</source>
<translation>Rohe Samples</translation>
</message>
<message>
<source>For samples without a header: float or signed, the bits, and little- or big-endian</source>
<translation>Für Samples ohne Dateikopf: Gleitkomma oder mit Vorzeichen, die Bits, und Little- oder Big-Endian</translation>
</message>
<message>
<source>Raw channels</source>
<translation>Rohe Kanäle</translation>
</message>
<message>
<source>How many channels those samples have (default 1)</source>
<translation>Wie viele Kanäle diese Samples haben (Vorgabe 1)</translation>
</message>
<message>
<source>Ignore the header's length</source>
<translation>Länge im Dateikopf ignorieren</translation>
</message>
<message>
<source>Reads the samples that are there, whatever the header says</source>
<translation>Liest die vorhandenen Samples, was auch immer der Dateikopf sagt</translation>
</message>
<message>
<source>It is an impulse response</source>
<translation>Es ist eine Impulsantwort</translation>
</message>
<message>
<source>Takes a sound file for one, even if it does not die away</source>
<translation>Nimmt eine Tondatei als solche, auch wenn sie nicht abklingt</translation>
</message>
<message>
<source>%1 has more than one %2 like "%3". Choose one of: %4.</source>
<translation>In %1 passt „%3“ auf mehr als einen Eintrag (%2). Zur Wahl stehen: %4.</translation>
</message>
<message>
<source>%1 has no %2 "%3". Choose one of: %4.</source>
<translation>In %1 gibt es „%3“ nicht (%2). Zur Wahl stehen: %4.</translation>
</message>
<message>
<source>curve</source>
<translation>Kurve</translation>
</message>
<message>
<source>Kind: %1</source>
<translation>Art: %1</translation>
</message>
<message>
<source>Curve: %1 of %2</source>
<translation>Kurve: %1 von %2</translation>
</message>
<message>
<source>Curve: %1 of %2, "%3"</source>
<translation>Kurve: %1 von %2, „%3“</translation>
</message>
<message>
<source>Columns: %1</source>
<translation>Spalten: %1</translation>
</message>
<message>
<source>Sample rate: %1 Hz</source>
<translation>Abtastrate: %1 Hz</translation>
</message>
<message>
<source>Length: %1 samples, %2 s, with the peak at %3 ms</source>
<translation>Länge: %1 Samples, %2 s, mit der Spitze bei %3 ms</translation>
</message>
<message>
<source>Range: %1 points from %2 to %3 Hz, between %4 and %5 ohms</source>
<translation>Bereich: %1 Punkte von %2 bis %3 Hz, zwischen %4 und %5 Ohm</translation>
</message>
<message>
<source>Range: %1 points from %2 to %3 Hz, between %4 and %5 dB</source>
<translation>Bereich: %1 Punkte von %2 bis %3 Hz, zwischen %4 und %5 dB</translation>
</message>
<message>
<source>Gated to %1 ms: not valid below %2 Hz</source>
<translation>Auf %1 ms gefenstert: unter %2 Hz nicht gültig</translation>
</message>
<message>
<source>Timing reference: %1</source>
<translation>Zeitreferenz: %1</translation>
</message>
<message>
<source>%1 is ambiguous: its frequencies end at %2, and it names no unit. Give --frequency-unit khz, or hz.</source>
<translation>%1 ist mehrdeutig: Die Frequenzen enden bei %2, und eine Einheit fehlt. Geben Sie --frequency-unit khz oder hz an.</translation>
</message>
<message>
<source>%1, line %2: %3 is no frequency. The first column must be in Hz.</source>
<translation>%1, Zeile %2: %3 ist keine Frequenz. Die erste Spalte muss in Hz sein.</translation>
</message>
<message>
<source>%1, line %2: %3 is no level. The second column must be in dB.</source>
<translation>%1, Zeile %2: %3 ist kein Pegel. Die zweite Spalte muss in dB sein.</translation>
</message>
<message>
<source>%1, line %2: %3 Hz is out of order after %4 Hz. Remove any thousands separator, sort the rows by frequency, or leave an empty line between two curves.</source>
<translation>%1, Zeile %2: %3 Hz passt in der Reihenfolge nicht nach %4 Hz. Entfernen Sie Tausendertrennzeichen, sortieren Sie die Zeilen nach Frequenz, oder lassen Sie zwischen zwei Kurven eine Leerzeile.</translation>
</message>
<message>
<source>%1 has fewer than two frequencies above 0 Hz. Give a whole curve.</source>
<translation>%1 hat weniger als zwei Frequenzen über 0 Hz. Geben Sie eine ganze Kurve an.</translation>
</message>
<message>
<source>level in dB</source>
<translation>Pegel in dB</translation>
</message>
<message>
<source>linear level</source>
<translation>linearer Pegel</translation>
</message>
<message>
<source>real part</source>
<translation>Realteil</translation>
</message>
<message>
<source>phase in radians</source>
<translation>Phase im Bogenmaß</translation>
</message>
<message>
<source>phase in degrees</source>
<translation>Phase in Grad</translation>
</message>
<message>
<source>; no phase</source>
<translation>; keine Phase</translation>
</message>
<message>
<source>imaginary part</source>
<translation>Imaginärteil</translation>
</message>
<message>
<source>%1 frequency in %2, %3 %4%5; decimal %6</source>
<translation>%1 Frequenz in %2, %3 %4%5; Dezimalzeichen %6</translation>
</message>
<message>
<source>point</source>
<translation>Punkt</translation>
</message>
<message>
<source>comma</source>
<translation>Komma</translation>
</message>
<message>
<source>%1 holds %2, and has no column of levels: its second is headed "%3". Export the level in dB.</source>
<translation>%1 hat keine Pegelspalte: Die zweite heißt „%3“ (%2). Exportieren Sie den Pegel in dB.</translation>
</message>
<message>
<source>%1 has no column of levels: its second is headed "%2". Export the level in dB.</source>
<translation>%1 hat keine Spalte mit Pegeln: Die zweite ist mit „%2“ überschrieben. Exportieren Sie den Pegel in dB.</translation>
</message>
<message>
<source>%1 row(s) were out of order, the first at line %2, and have been sorted.</source>
<translation>%1 Zeile(n) standen an falscher Stelle, die erste in Zeile %2, und wurden sortiert.</translation>
</message>
<message>
<source>%1 holds no table of frequencies and levels. It needs two rows or more, such as "1000 75.2".</source>
<translation>%1 enthält keine Tabelle aus Frequenzen und Pegeln. Nötig sind mindestens zwei Zeilen wie „1000 75.2“.</translation>
</message>
<message>
<source>a frequency response</source>
<translation>ein Frequenzgang</translation>
</message>
<message>
<source>Line %1 has no number in column %2, so all of the phase is left out.</source>
<translation>Zeile %1 hat keine Zahl in Spalte %2, daher wird die ganze Phase ausgelassen.</translation>
</message>
<message>
<source>The heading "%1" is not known. Its column is taken for a level in dB.</source>
<translation>Die Überschrift „%1“ ist unbekannt. Ihre Spalte wird als Pegel in dB genommen.</translation>
</message>
<message>
<source>Its frequencies repeat throughout, and their levels are averaged. If they are several curves, give each a column or a file.</source>
<translation>Die Frequenzen wiederholen sich durchgehend, und ihre Pegel werden gemittelt. Sind es mehrere Kurven, geben Sie jeder eine Spalte oder eine Datei.</translation>
</message>
<message>
<source>Its third column has no heading and does not look like phase, so it counts as another curve. If it is phase, give --third-column phase.</source>
<translation>Die dritte Spalte hat keine Überschrift und sieht nicht nach Phase aus, daher zählt sie als weitere Kurve. Ist es die Phase, geben Sie --third-column phase an.</translation>
</message>
<message>
<source>a Dirac target curve</source>
<translation>eine Dirac-Zielkurve</translation>
</message>
<message>
<source>%1 is larger than the limit of %2 MB. Save fewer measurements in a file.</source>
<translation>%1 ist größer als die Grenze von %2 MB. Speichern Sie weniger Messungen in einer Datei.</translation>
</message>
<message>
<source>%1 holds no measurement of REW's, or is cut off. In REW, save the measurements again.</source>
<translation>%1 enthält keine Messung von REW oder ist abgeschnitten. Speichern Sie die Messungen in REW erneut.</translation>
</message>
<message>
<source>a measurement in REW's own format</source>
<translation>eine Messung in REWs eigenem Format</translation>
</message>
<message>
<source>%1: "%2" holds no response that can be read. In REW, export it as text.</source>
<translation>%1: „%2“ enthält keinen lesbaren Frequenzgang. Exportieren Sie ihn in REW als Text.</translation>
</message>
<message>
<source>%1 is damaged, cut off, or a SOFA file that libmysofa cannot read (its error %2). Export the responses as WAV.</source>
<translation>%1 ist beschädigt, abgeschnitten oder eine SOFA-Datei, die libmysofa nicht lesen kann (dessen Fehler %2). Exportieren Sie die Antworten als WAV.</translation>
</message>
<message>
<source>%1 holds no impulse responses of one emitter, but data of the type "%2". Export the responses as WAV.</source>
<translation>%1 enthält keine Impulsantworten eines einzelnen Senders, sondern Daten vom Typ „%2“. Exportieren Sie die Antworten als WAV.</translation>
</message>
<message>
<source>%1 has no sample rate from %2 to %3 Hz.</source>
<translation>%1 hat keine Abtastrate von %2 bis %3 Hz.</translation>
</message>
<message>
<source>%1 has no channel %2. Choose one from 1 to %3.</source>
<translation>%1 hat keinen Kanal %2. Wählen Sie einen von 1 bis %3.</translation>
</message>
<message>
<source>%1: direction %2 is silent or not finite. Choose another.</source>
<translation>%1: Richtung %2 ist stumm oder nicht endlich. Wählen Sie eine andere.</translation>
</message>
<message>
<source>an impulse response in a SOFA file</source>
<translation>eine Impulsantwort in einer SOFA-Datei</translation>
</message>
<message>
<source>an impedance</source>
<translation>eine Impedanz</translation>
</message>
<message>
<source>a group delay or another time</source>
<translation>eine Gruppenlaufzeit oder eine andere Zeit</translation>
</message>
<message>
<source>a coherence</source>
<translation>eine Kohärenz</translation>
</message>
<message>
<source>a decay time</source>
<translation>eine Abklingzeit</translation>
</message>
<message>
<source>distortion</source>
<translation>Verzerrung</translation>
</message>
<message>
<source>%1 is not a configuration of CamillaDSP. Choose the one that it runs.</source>
<translation>%1 ist keine Konfiguration von CamillaDSP. Wählen Sie die, mit der es läuft.</translation>
</message>
<message>
<source>%1 runs at %2 Hz. Export for that rate.</source>
<translation>%1 läuft mit %2 Hz. Exportieren Sie für diese Abtastrate.</translation>
</message>
<message>
<source>%1 has mixers of its own, and may hold crossovers. Export a file, and merge the two by hand.</source>
<translation>%1 hat eigene Mixer und enthält vielleicht Weichen. Exportieren Sie eine Datei, und führen Sie beide von Hand zusammen.</translation>
</message>
<message>
<source>%1 captures %2 channels and plays %3, but this export needs %4 and %5.</source>
<translation>%1 nimmt %2 Kanäle auf und spielt %3, dieser Export braucht aber %4 und %5.</translation>
</message>
<message>
<source>%1 holds an export of Polewright that was merged by hand. Take that out first.</source>
<translation>%1 enthält einen von Hand eingefügten Export von Polewright. Entfernen Sie diesen zuerst.</translation>
</message>
<message>
<source>%1 has filters of its own, which stay. Take them out, unless you measured through them.</source>
<translation>%1 hat eigene Filter, die bleiben. Entfernen Sie sie, sofern Sie nicht durch sie gemessen haben.</translation>
</message>
<message>
<source>Have CamillaDSP read its configuration again, if it is running.</source>
<translation>CamillaDSP seine Konfiguration neu lesen lassen, falls es läuft.</translation>
</message>
<message>
<source>No running CamillaDSP was reached. Start it, or have it read its configuration again.</source>
<translation>Kein laufendes CamillaDSP wurde erreicht. Starten Sie es, oder lassen Sie es seine Konfiguration neu lesen.</translation>
</message>
<message>
<source>%1 is not Equalizer APO's configuration. Choose its config.txt.</source>
<translation>%1 ist nicht die Konfiguration von Equalizer APO. Wählen Sie dessen config.txt.</translation>
</message>
<message>
<source>%1 has an "If" without its "EndIf", so what is added to it might never run. Close it.</source>
<translation>%1 hat ein „If“ ohne „EndIf“, sodass Angefügtes vielleicht nie läuft. Schließen Sie es.</translation>
</message>
<message>
<source>%1 changes the sound too, in %2 of its lines, starting with "%3". Put a # before each, unless you measured through it.</source>
<translation>%1 verändert den Ton ebenfalls, in %2 seiner Zeilen, zuerst mit „%3“. Setzen Sie vor jede ein #, sofern Sie nicht dadurch gemessen haben.</translation>
</message>
<message>
<source>Equalizer APO takes it up at once, on every output that it is installed for.</source>
<translation>Equalizer APO übernimmt das sofort, auf jedem Ausgang, für den es installiert ist.</translation>
</message>
<message>
<source>%1 is not a file that can be backed up. Move it out of the way.</source>
<translation>%1 ist keine Datei, die sich sichern lässt. Verschieben Sie sie.</translation>
</message>
<message>
<source>Cannot remove %1: %2.</source>
<translation>%1 lässt sich nicht entfernen: %2.</translation>
</message>
<message>
<source>Your changes to %1 are kept as %2.</source>
<translation>Ihre Änderungen an %1 bleiben als %2 erhalten.</translation>
</message>
<message>
<source>Restored %1.</source>
<translation>%1 wurde wiederhergestellt.</translation>
</message>
<message>
<source>Removed %1.</source>
<translation>%1 wurde entfernt.</translation>
</message>
<message>
<source>The configuration of %1 was not found. Name it with --player-config.</source>
<translation>Die Konfiguration von %1 wurde nicht gefunden. Nennen Sie sie mit --player-config.</translation>
</message>
<message>
<source>There is no %1. Name the configuration that %2 runs.</source>
<translation>%1 gibt es nicht. Nennen Sie die Konfiguration, mit der %2 läuft.</translation>
</message>
<message>
<source>%1 is in the way of a new backup. Move it elsewhere.</source>
<translation>%1 steht einer neuen Sicherung im Weg. Verschieben Sie die Datei.</translation>
</message>
<message>
<source>Change %1, and keep it as it was in %2.</source>
<translation>%1 ändern und den bisherigen Stand in %2 aufbewahren.</translation>
</message>
<message>
<source>Write %1.</source>
<translation>%1 schreiben.</translation>
</message>
<message>
<source>it is empty</source>
<translation>es ist leer</translation>
</message>
<message>
<source>Only pipewire, equalizer-apo and camilladsp can be installed. Write "%1" to a file.</source>
<translation>Nur pipewire, equalizer-apo und camilladsp lassen sich installieren. Schreiben Sie „%1“ in eine Datei.</translation>
</message>
<message>
<source>An export that leaves routes or crossovers to you cannot be installed. Write it to a file.</source>
<translation>Ein Export, der Ihnen Signalwege oder Weichen überlässt, lässt sich nicht installieren. Schreiben Sie ihn in eine Datei.</translation>
</message>
<message>
<source>The export that %1 plays now protects a tweeter, and this one would not. Remove that first.</source>
<translation>Der Export, den %1 jetzt spielt, schützt einen Hochtöner, dieser aber nicht. Entfernen Sie jenen zuerst.</translation>
</message>
<message>
<source>Replace the equalizer that was installed before.</source>
<translation>Den zuvor installierten Equalizer ersetzen.</translation>
</message>
<message>
<source>Write the impulse responses beside it, as WAV files.</source>
<translation>Die Impulsantworten als WAV-Dateien daneben schreiben.</translation>
</message>
<message>
<source>%1 has changed meanwhile. Try again.</source>
<translation>%1 hat sich inzwischen geändert. Versuchen Sie es erneut.</translation>
</message>
<message>
<source>%1 loads another filter. Sound that passes through both is filtered twice.</source>
<translation>%1 lädt ein weiteres Filter. Ton, der durch beide läuft, wird zweimal gefiltert.</translation>
</message>
<message>
<source>Restart PipeWire, which interrupts all sound for a moment.</source>
<translation>PipeWire neu starten, was jeden Ton kurz unterbricht.</translation>
</message>
<message>
<source>PipeWire could not be restarted from here. Restart it, or log out and in again.</source>
<translation>PipeWire ließ sich von hier aus nicht neu starten. Starten Sie es neu, oder melden Sie sich ab und wieder an.</translation>
</message>
<message>
<source>%1 is nested deeper than the limit of %2 levels, so Polewright did not save it.</source>
<translation>%1 ist tiefer verschachtelt als die Grenze von %2 Ebenen, wurde also nicht von Polewright gespeichert.</translation>
</message>
<message>
<source>%1, line %2: the file is cut off, or is not valid JSON. Mend it there, or make the file again.</source>
<translation>%1, Zeile %2: Die Datei ist abgeschnitten oder kein gültiges JSON. Berichtigen Sie sie dort, oder erstellen Sie sie neu.</translation>
</message>
<message>
<source>%1 holds a number that is not finite. Mend it, or make the file again.</source>
<translation>%1 enthält eine Zahl, die nicht endlich ist. Korrigieren Sie sie, oder erzeugen Sie die Datei neu.</translation>
</message>
<message>
<source>"%1" is missing</source>
<translation>„%1“ fehlt</translation>
</message>
<message>
<source>this is not a list</source>
<translation>dies ist keine Liste</translation>
</message>
<message>
<source>this is not a finite number</source>
<translation>dies ist keine endliche Zahl</translation>
</message>
<message>
<source>the limits are %1 to %2</source>
<translation>die Grenzen sind %1 bis %2</translation>
</message>
<message>
<source>this is not a whole number</source>
<translation>dies ist keine ganze Zahl</translation>
</message>
<message>
<source>this is not text</source>
<translation>dies ist kein Text</translation>
</message>
<message>
<source>%1: %2. Mend the file, or make it again.</source>
<translation>%1: %2. Korrigieren Sie die Datei, oder erzeugen Sie sie neu.</translation>
</message>
<message>
<source>%1, at %2: %3. Mend the file, or make it again.</source>
<translation>%1, bei %2: %3. Korrigieren Sie die Datei, oder erzeugen Sie sie neu.</translation>
</message>
<message>
<source>Operations</source>
<translation>Operationen</translation>
</message>
<message>
<source>Loudest section over the sum (dB)</source>
<translation>Lauteste Sektion über der Summe (dB)</translation>
</message>
<message>
<source>The same without the delay (dB)</source>
<translation>Dasselbe ohne Verzögerung (dB)</translation>
</message>
<message>
<source>Difference in its own structure (dB)</source>
<translation>Abweichung in eigener Struktur (dB)</translation>
</message>
<message>
<source>Error energy (dB)</source>
<translation>Fehlerenergie (dB)</translation>
</message>
<message>
<source>Energy (dB)</source>
<translation>Energie (dB)</translation>
</message>
<message>
<source>Error before (dB)</source>
<translation>Fehler vorher (dB)</translation>
</message>
<message>
<source>Worst error at a slider (dB)</source>
<translation>Größter Fehler an einem Regler (dB)</translation>
</message>
<message>
<source>Worst error (dB)</source>
<translation>Größter Fehler (dB)</translation>
</message>
<message>
<source>FIR taps</source>
<translation>FIR-Koeffizienten</translation>
</message>
<message>
<source>Loss of output (dB)</source>
<translation>Pegelverlust (dB)</translation>
</message>
<message>
<source>Left out (dB)</source>
<translation>Ausgelassen (dB)</translation>
</message>
<message>
<source>Separation (dB)</source>
<translation>Kanaltrennung (dB)</translation>
</message>
<message>
<source>Least real part, measured</source>
<translation>Kleinster Realteil, gemessen</translation>
</message>
<message>
<source>Least real part, model</source>
<translation>Kleinster Realteil, Modell</translation>
</message>
<message>
<source>Drift (ppm)</source>
<translation>Drift (ppm)</translation>
</message>
<message>
<source>After 0.25 s (dB)</source>
<translation>Nach 0,25 s (dB)</translation>
</message>
<message>
<source>Offline fit (dB)</source>
<translation>Offline-Anpassung (dB)</translation>
</message>
<message>
<source>%1 was measured without a timing reference, so the paths have no common timing. Measure them all with one.</source>
<translation>%1 wurde ohne Zeitreferenz gemessen, daher haben die Pfade keinen gemeinsamen Zeitbezug. Messen Sie alle mit einer.</translation>
</message>
<message>
<source>A row needs its source, its receiver and its file, with tabs between them.</source>
<translation>Eine Zeile braucht Quelle, Empfänger und Datei, durch Tabulatoren getrennt.</translation>
</message>
<message>
<source>%1, line %2: the header must name source, receiver, file and channel, with tabs between them. Mend the table.</source>
<translation>%1, Zeile %2: Die Kopfzeile muss source, receiver, file und channel nennen, durch Tabulatoren getrennt. Korrigieren Sie die Tabelle.</translation>
</message>
<message>
<source>%1, line %2: there are more paths than the limit of %3. Use fewer.</source>
<translation>%1, Zeile %2: Es gibt mehr Pfade als die Grenze von %3. Verwenden Sie weniger.</translation>
</message>
<message>
<source>%1, line %2: %3</source>
<translation>%1, Zeile %2: %3</translation>
</message>
<message>
<source>%1 names no path. Give a row for each, under the header.</source>
<translation>%1 nennt keinen Pfad. Geben Sie unter der Kopfzeile für jeden eine Zeile an.</translation>
</message>
<message>
<source>%1 is no text. Give a filter's coefficients.</source>
<translation>%1 ist kein Text. Geben Sie die Koeffizienten eines Filters an.</translation>
</message>
<message>
<source>%1 is no impedance. Give a ZMA file, or measure one.</source>
<translation>%1 ist keine Impedanz. Geben Sie eine ZMA-Datei an, oder messen Sie eine.</translation>
</message>
<message>
<source>%1 is not text. Export the impedance as a ZMA file.</source>
<translation>%1 ist kein Text. Exportieren Sie die Impedanz als ZMA-Datei.</translation>
</message>
<message>
<source>%1, line %2: the frequencies start over. Give each impedance a file.</source>
<translation>%1, Zeile %2: Die Frequenzen beginnen von vorn. Geben Sie jeder Impedanz eine eigene Datei.</translation>
</message>
<message>
<source>%1, line %2: %3 is no frequency above the one before. The first column must rise, in Hz.</source>
<translation>%1, Zeile %2: %3 ist keine Frequenz über der vorigen. Die erste Spalte muss steigen, in Hz.</translation>
</message>
<message>
<source>%1, line %2: %3 is no impedance. The second column must be in ohms.</source>
<translation>%1, Zeile %2: %3 ist keine Impedanz. Die zweite Spalte muss in Ohm sein.</translation>
</message>
<message>
<source>%1 holds no table of frequencies and ohms. It needs two rows or more, such as "100 7.5 -20".</source>
<translation>%1 enthält keine Tabelle aus Frequenzen und Ohm. Nötig sind mindestens zwei Zeilen wie „100 7.5 -20“.</translation>
</message>
<message>
<source>%1 is no name for an impedance. End it in .zma.</source>
<translation>%1 ist kein Name für eine Impedanz. Lassen Sie ihn auf .zma enden.</translation>
</message>
<message>
<source>%1 is a frequency response, so the impulse response is computed from its points, with its peak level at 0 dB.</source>
<translation>%1 ist ein Frequenzgang, daher wird die Impulsantwort aus seinen Punkten berechnet, mit dem höchsten Pegel bei 0 dB.</translation>
</message>
<message>
<source>%1 is a frequency response without phase, so the impulse response is the minimum-phase one, with its peak level at 0 dB.</source>
<translation>%1 ist ein Frequenzgang ohne Phase, daher ist die Impulsantwort die minimalphasige, mit dem höchsten Pegel bei 0 dB.</translation>
</message>
<message>
<source>The file holds the whole response, with a note of its gate that only Polewright reads.</source>
<translation>Die Datei enthält die ganze Antwort, mit einem Vermerk ihres Fensters, den nur Polewright liest.</translation>
</message>
<message>
<source>Time zero lies at sample %1. To keep the timing in another program, set t=0 there.</source>
<translation>Der Zeitnullpunkt liegt bei Sample %1. Setzen Sie in einem anderen Programm t=0 dorthin, um den Zeitbezug zu behalten.</translation>
</message>
<message>
<source>A WAV file holds one position as it was measured. For an average, a window or smoothing, write a .frd file.</source>
<translation>Eine WAV-Datei fasst eine Position so, wie sie gemessen wurde. Schreiben Sie für ein Mittel, ein Fenster oder eine Glättung eine .frd-Datei.</translation>
</message>
<message>
<source>%1 names no format for a measurement. End it in .wav, .frd, .txt or .csv.</source>
<translation>%1 nennt kein Format für eine Messung. Lassen Sie den Namen auf .wav, .frd, .txt oder .csv enden.</translation>
</message>
<message>
<source>Averaging and power smoothing leave no phase, so the file has no timing.</source>
<translation>Mittelung und Leistungsglättung lassen keine Phase übrig, daher hat die Datei keinen Zeitbezug.</translation>
</message>
<message>
<source>It is not valid below %1 Hz, which a .frd file would record, but this one cannot.</source>
<translation>Unter %1 Hz ist sie nicht gültig, was eine .frd-Datei festhalten würde, diese aber nicht kann.</translation>
</message>
<message>
<source>%1 is silent in channel %2. Choose another channel. If a recording holds only zeros, the recorder most likely lacked the microphone permission: allow it, and record again.</source>
<translation>%1 ist in Kanal %2 stumm. Wählen Sie einen anderen Kanal. Enthält eine Aufnahme nur Nullen, fehlte dem Rekorder wahrscheinlich die Mikrofonberechtigung: Erteilen Sie sie, und nehmen Sie erneut auf.</translation>
</message>
<message>
<source>%1 is a sound file, whose channels have no names. Choose one by its number.</source>
<translation>%1 ist eine Audiodatei, deren Kanäle keine Namen haben. Wählen Sie einen nach seiner Nummer.</translation>
</message>
<message>
<source>an impulse response in a sound file</source>
<translation>eine Impulsantwort in einer Audiodatei</translation>
</message>
<message>
<source>an impulse response as raw samples</source>
<translation>eine Impulsantwort als rohe Samples</translation>
</message>
<message>
<source>%1 does not die away like an impulse response: it is a sweep, its recording, music or noise. Give a sweep's recording to deconvolve, or open it under Measure with another player as the output. If it is an impulse response, give --impulse-response.</source>
<translation>%1 klingt nicht ab wie eine Impulsantwort: Es ist ein Sweep, seine Aufnahme, Musik oder Rauschen. Geben Sie die Aufnahme eines Sweeps an deconvolve, oder öffnen Sie sie unter Messen mit einem anderen Player als Ausgang. Ist es doch eine Impulsantwort, geben Sie --impulse-response an.</translation>
</message>
<message>
<source>%1 is in the format of %2, which cannot be read. There, export it as text, or its impulse response as WAV.</source>
<translation>%1 hat das Format von %2, das sich nicht lesen lässt. Exportieren Sie es dort als Text, oder seine Impulsantwort als WAV.</translation>
</message>
<message>
<source>%1 is a project of Dirac Live, which cannot be read and exports no measurements. Measure again here. Its target can be saved there as a .targetcurve file.</source>
<translation>%1 ist ein Projekt von Dirac Live, das sich nicht lesen lässt und keine Messungen exportiert. Messen Sie hier erneut. Sein Ziel lässt sich dort als .targetcurve-Datei speichern.</translation>
</message>
<message>
<source>%1 is a zip archive, such as a project or a workbook. Open a project by a name that ends in .pwproj, and save a workbook as CSV.</source>
<translation>%1 ist ein ZIP-Archiv, etwa ein Projekt oder eine Arbeitsmappe. Öffnen Sie ein Projekt unter einem Namen auf .pwproj, und speichern Sie eine Arbeitsmappe als CSV.</translation>
</message>
<message>
<source>%1 is not text. Give a frequency response as text.</source>
<translation>%1 ist kein Text. Geben Sie einen Frequenzgang als Text an.</translation>
</message>
<message>
<source>%1 holds an impulse response. Give a frequency response as text.</source>
<translation>%1 enthält eine Impulsantwort. Geben Sie einen Frequenzgang als Text an.</translation>
</message>
<message>
<source>%1 is no microphone calibration: most of its levels are above 30 dB. Give the file that came with the microphone.</source>
<translation>%1 ist keine Mikrofonkalibrierung: Die meisten Pegel liegen über 30 dB. Geben Sie die Datei an, die dem Mikrofon beilag.</translation>
</message>
<message>
<source>a band has two edges</source>
<translation>ein Band hat zwei Grenzen</translation>
</message>
<message>
<source>%1 was written by a newer Polewright. Update this one to open it.</source>
<translation>%1 wurde von einem neueren Polewright geschrieben. Aktualisieren Sie dieses, um die Datei zu öffnen.</translation>
</message>
<message>
<source>Its record of how it was measured is damaged, so any level calibration and timing reference are lost.</source>
<translation>Die Angaben dazu, wie gemessen wurde, sind beschädigt; Pegelkalibrierung und Zeitreferenz sind daher verloren.</translation>
</message>
<message>
<source>"%1" is missing.</source>
<translation>„%1“ fehlt.</translation>
</message>
<message>
<source>"%1" cannot be read: %2.</source>
<translation>„%1“ kann nicht gelesen werden: %2.</translation>
</message>
<message>
<source>"%1" is damaged: %2.</source>
<translation>„%1“ ist beschädigt: %2.</translation>
</message>
<message>
<source>%1: "%2" unpacks to more than the %3 bytes that it claims, so Polewright did not save it. It is refused.</source>
<translation>%1: „%2“ ergibt entpackt mehr als die angegebenen %3 Bytes, wurde also nicht von Polewright gespeichert. Die Datei wird abgelehnt.</translation>
</message>
<message>
<source>"%1" is longer than it claims.</source>
<translation>„%1“ ist länger als angegeben.</translation>
</message>
<message>
<source>it cannot be created</source>
<translation>die Datei lässt sich nicht anlegen</translation>
</message>
<message>
<source>"%1" is missing, or cut off.</source>
<translation>„%1“ fehlt oder bricht ab.</translation>
</message>
<message>
<source>"%1" is damaged: its checksum is wrong.</source>
<translation>„%1“ ist beschädigt: Die Prüfsumme stimmt nicht.</translation>
</message>
<message>
<source>%1: %2 was not measured, and is left out.</source>
<translation>%1: %2 wurde nicht gemessen und wird ausgelassen.</translation>
</message>
<message>
<source>%1: no input is left for %2, so it is left out.</source>
<translation>%1: Für %2 ist kein Eingang frei, daher wird er ausgelassen.</translation>
</message>
<message>
<source>this is no impulse response</source>
<translation>dies ist keine Impulsantwort</translation>
</message>
<message>
<source>sample %1 is no finite number</source>
<translation>Abtastwert %1 ist keine endliche Zahl</translation>
</message>
<message>
<source>%1: only the first %2 seat(s) were measured with every loudspeaker. The others are left out.</source>
<translation>%1: Nur die ersten %2 Sitzplätze wurden mit jedem Lautsprecher gemessen. Die anderen werden ausgelassen.</translation>
</message>
<message>
<source>%1: a receiver's microphone is not flat in the treble. Give its curve with --calibration, or correct only below 1 kHz.</source>
<translation>%1: Das Mikrofon eines Receivers ist in den Höhen nicht linear. Geben Sie seine Kurve mit --calibration an, oder korrigieren Sie nur unter 1 kHz.</translation>
</message>
<message>
<source>%1 has an entry "%2", whose name leads out of the project, so Polewright did not save it. It is refused.</source>
<translation>%1 hat einen Eintrag „%2“, dessen Name aus dem Projekt hinausführt, wurde also nicht von Polewright gespeichert. Die Datei wird abgelehnt.</translation>
</message>
<message>
<source>%1 unpacks to more than the limit of 4 GB. Keep fewer measurements in one project.</source>
<translation>%1 ergibt entpackt mehr als die Grenze von 4 GB. Halten Sie weniger Messungen in einem Projekt.</translation>
</message>
<message>
<source>%1: "%2" is longer than the limit of %3 frames. Trim it.</source>
<translation>%1: „%2“ ist länger als die Grenze von %3 Frames. Kürzen Sie es.</translation>
</message>
<message>
<source>%1: "%2" is larger than the limit of %3 MB of text. Use fewer points.</source>
<translation>%1: „%2“ ist größer als die Grenze von %3 MB Text. Verwenden Sie weniger Punkte.</translation>
</message>
<message>
<source>Lost: %1. %2</source>
<translation>Verloren: %1. %2</translation>
</message>
<message>
<source>the system's description, with its crossovers</source>
<translation>die Beschreibung des Systems, mit seinen Weichen</translation>
</message>
<message>
<source>a loudspeaker</source>
<translation>ein Lautsprecher</translation>
</message>
<message>
<source>the settings</source>
<translation>die Einstellungen</translation>
</message>
<message>
<source>the design, which will be made again</source>
<translation>der Entwurf, der neu berechnet wird</translation>
</message>
<message>
<source>the notes</source>
<translation>die Notizen</translation>
</message>
<message>
<source>the imported equalizers</source>
<translation>die importierten Equalizer</translation>
</message>
<message>
<source>the equalizer "%1"</source>
<translation>der Equalizer „%1“</translation>
</message>
<message>
<source>the lab's work</source>
<translation>die Arbeit des Labors</translation>
</message>
<message>
<source>the workbench</source>
<translation>die Werkbank</translation>
</message>
<message>
<source>the verifications</source>
<translation>die Prüfungen</translation>
</message>
<message>
<source>a project names no file outside itself</source>
<translation>ein Projekt nennt keine Datei außerhalb seiner selbst</translation>
</message>
<message>
<source>these are not the project's loudspeakers</source>
<translation>dies sind nicht die Lautsprecher des Projekts</translation>
</message>
<message>
<source>a measurement of outputs playing together</source>
<translation>eine Messung zusammen spielender Ausgänge</translation>
</message>
<message>
<source>this takes two outputs or more</source>
<translation>dafür braucht es mindestens zwei Ausgänge</translation>
</message>
<message>
<source>the room equalizer</source>
<translation>der Raumentzerrer</translation>
</message>
<message>
<source>how %1 was calculated</source>
<translation>wie %1 berechnet wurde</translation>
</message>
<message>
<source>the overlay</source>
<translation>die Überlagerung</translation>
</message>
<message>
<source>how %1 was measured</source>
<translation>wie %1 gemessen wurde</translation>
</message>
<message>
<source>%1 is from a newer Polewright (project version %2). Update Polewright to open it.</source>
<translation>%1 stammt aus einem neueren Polewright (Projektversion %2). Aktualisieren Sie Polewright, um es zu öffnen.</translation>
</message>
<message>
<source>%1 is not a Polewright project. Give one that Polewright saved.</source>
<translation>%1 ist kein Polewright-Projekt. Geben Sie eines an, das Polewright gespeichert hat.</translation>
</message>
<message>
<source>the index, with the settings, the weights and the notes</source>
<translation>das Verzeichnis, mit den Einstellungen, den Gewichten und den Notizen</translation>
</message>
<message>
<source>%1 is no Polewright project, or is damaged so that nothing in it is whole. %2</source>
<translation>%1 ist kein Polewright-Projekt oder so beschädigt, dass nichts darin unversehrt ist. %2</translation>
</message>
<message>
<source>%1 is silent.</source>
<translation>%1 ist stumm.</translation>
</message>
<message>
<source>%1 is not a table with the columns %2.</source>
<translation>%1 ist keine Tabelle mit den Spalten %2.</translation>
</message>
<message>
<source>%1, line %2: this is not a row of finite numbers at a rising frequency.</source>
<translation>%1, Zeile %2: Dies ist keine Zeile endlicher Zahlen bei steigender Frequenz.</translation>
</message>
<message>
<source>the take is damaged</source>
<translation>die Angaben zur Messung sind beschädigt</translation>
</message>
<message>
<source>%1 is larger than the limit of 4 GB, so it is no project.</source>
<translation>%1 ist größer als die Grenze von 4 GB und daher kein Projekt.</translation>
</message>
<message>
<source>The file is cut off or damaged at its end. Its entries were searched for one by one.</source>
<translation>Die Datei bricht ab oder ist am Ende beschädigt. Ihre Einträge wurden einzeln gesucht.</translation>
</message>
<message>
<source>%1 was changed by another window or program since it was opened here.</source>
<translation>%1 wurde seit dem Öffnen von einem anderen Fenster oder Programm geändert.</translation>
</message>
<message>
<source>there must be one filter</source>
<translation>es muss genau ein Filter sein</translation>
</message>
<message>
<source>there must be 1 to %1 poles or filters</source>
<translation>es müssen 1 bis %1 Pole oder Filter sein</translation>
</message>
<message>
<source>there is no such shape</source>
<translation>eine solche Form gibt es nicht</translation>
</message>
<message>
<source>the points are not levels at rising frequencies</source>
<translation>die Punkte sind keine Pegel bei steigenden Frequenzen</translation>
</message>
<message>
<source>Lost: the setting "%1". %2</source>
<translation>Verloren: die Einstellung „%1“. %2</translation>
</message>
<message>
<source>%1 has no response straight ahead, and so no series of angles. Choose one direction with --curve.</source>
<translation>%1 hat keine Antwort geradeaus und daher keine Winkelreihe. Wählen Sie eine Richtung mit --curve.</translation>
</message>
<message>
<source>%1: its %2 horizontal and vertical angles are read as a series. --curve chooses one direction.</source>
<translation>%1: Die %2 horizontalen und vertikalen Winkel werden als Reihe gelesen. --curve wählt eine Richtung.</translation>
</message>
<message>
<source>%1: the field "%2" is not known, and does nothing.</source>
<translation>%1: Das Feld „%2“ ist unbekannt und bewirkt nichts.</translation>
</message>
<message>
<source>%1 names %2, which does not exist. Mend the name, or take it with: measure %1</source>
<translation>%1 nennt %2, doch diese Datei gibt es nicht. Berichtigen Sie den Namen, oder nehmen Sie sie auf mit: measure %1</translation>
</message>
<message>
<source>%1 has %2 measurement(s), but there are %3 seat(s)</source>
<translation>%1 hat %2 Messung(en), die Zahl der Plätze ist aber %3</translation>
</message>
<message>
<source>%1 is not a Polewright system file. Start one with: system --template NAME</source>
<translation>%1 ist keine Systemdatei von Polewright. Legen Sie eine an mit: system --template NAME</translation>
</message>
<message>
<source>%1 is from a newer Polewright (system file version %2). Update Polewright to open it.</source>
<translation>%1 stammt von einem neueren Polewright (Systemdatei der Version %2). Aktualisieren Sie Polewright, um die Datei zu öffnen.</translation>
</message>
<message>
<source>it may hold only: %1</source>
<translation>es darf nur enthalten: %1</translation>
</message>
<message>
<source>it was given before</source>
<translation>dies wurde schon angegeben</translation>
</message>
<message>
<source>give a number, or the lowest and the highest</source>
<translation>geben Sie eine Zahl an, oder die kleinste und die größte</translation>
</message>
<message>
<source>an output needs a name</source>
<translation>ein Ausgang braucht einen Namen</translation>
</message>
<message>
<source>"%1" holds for all outputs, and belongs to the system</source>
<translation>„%1“ gilt für alle Ausgänge und gehört zum System</translation>
</message>
<message>
<source>there is no output "%1", only: %2</source>
<translation>es gibt keinen Ausgang „%1“, nur: %2</translation>
</message>
<message>
<source>give either seats or angles</source>
<translation>geben Sie entweder Plätze (seats) oder Winkel (angles) an</translation>
</message>
<message>
<source>these need the axis, in a list of angles</source>
<translation>diese brauchen die Achse, in einer Liste von Winkeln</translation>
</message>
<message>
<source>this is not a set of names and values</source>
<translation>dies ist keine Menge von Namen und Werten</translation>
</message>
<message>
<source>two outputs are called %1</source>
<translation>zwei Ausgänge heißen %1</translation>
</message>
<message>
<source>a linked output has no options, and names an output that is not linked itself</source>
<translation>ein gekoppelter Ausgang hat keine Optionen und nennt einen Ausgang, der selbst nicht gekoppelt ist</translation>
</message>
<message>
<source>this source is missing</source>
<translation>diese Quelle fehlt</translation>
</message>
<message>
<source>there is no such kind</source>
<translation>diese Art gibt es nicht</translation>
</message>
<message>
<source>Mode (Hz)</source>
<translation>Mode (Hz)</translation>
</message>
<message>
<source>A dash is a value that is withheld: the decay stands too little above the noise (T20 needs 35 dB, T30 needs 45 dB), or is too short for so narrow a band.</source>
<translation>Ein Strich ist ein zurückgehaltener Wert: Das Abklingen liegt zu wenig über dem Rauschen (T20 braucht 35 dB, T30 45 dB) oder ist zu kurz für ein so schmales Band.</translation>
</message>
<message>
<source>The mean of %1 positions</source>
<translation>Das Mittel von %1 Positionen</translation>
</message>
<message>
<source>Spread (dB)</source>
<translation>Streuung (dB)</translation>
</message>
<message>
<source>Cancelled (dB)</source>
<translation>Ausgelöscht (dB)</translation>
</message>
<message>
<source>At the measured seats, the bass goes from %1 to %2 dB off the target.</source>
<translation>An den gemessenen Plätzen geht die Abweichung des Basses vom Ziel von %1 auf %2 dB.</translation>
</message>
<message>
<source>At a seat that was left out, expect %1 dB.</source>
<translation>An einem ausgelassenen Platz sind %1 dB zu erwarten.</translation>
</message>
<message>
<source>Designing the outputs together gains nothing here, so each is equalized by itself.</source>
<translation>Die Ausgänge gemeinsam zu entwerfen bringt hier nichts, deshalb wird jeder für sich entzerrt.</translation>
</message>
<message>
<source>One seat cannot tell how that holds at others, so measure more.</source>
<translation>Ein Platz sagt nichts darüber, wie das an anderen hält; messen Sie also mehr.</translation>
</message>
<message>
<source>With one subwoofer 1 dB off it would be %1 dB, and 0.2 ms off, %2 dB.</source>
<translation>Läge ein Subwoofer 1 dB daneben, wären es %1 dB, und bei 0,2 ms %2 dB.</translation>
</message>
<message>
<source>The subwoofers lose %1 dB of output.</source>
<translation>Die Subwoofer verlieren %1 dB Maximalpegel.</translation>
</message>
<message>
<source>The subwoofers gain %1 dB of output.</source>
<translation>Die Subwoofer gewinnen %1 dB Maximalpegel.</translation>
</message>
<message>
<source>The measurements resolve %1 Hz, as a response of %2 ms does, and nothing finer is corrected.</source>
<translation>Die Messungen lösen %1 Hz auf, wie eine Antwort von %2 ms, und nichts Feineres wird korrigiert.</translation>
</message>
<message>
<source>Together</source>
<translation>Gemeinsam</translation>
</message>
<message>
<source>The best comes first, by its error at the measured seats and at those left out, and by its output. What is lost counts from the loudest combination.</source>
<translation>Die beste steht oben, nach ihrem Fehler an den gemessenen und den ausgelassenen Plätzen und nach ihrem Pegel. Der Verlust zählt ab der lautesten Kombination.</translation>
</message>
<message>
<source>Distance (m)</source>
<translation>Abstand (m)</translation>
</message>
<message>
<source>inverted</source>
<translation>invertiert</translation>
</message>
<message>
<source>normal</source>
<translation>normal</translation>
</message>
<message>
<source>Give %1 its true distance and any level, and each other output as much more as the table says.</source>
<translation>Geben Sie %1 seinen wahren Abstand und einen beliebigen Pegel, und jedem anderen Ausgang so viel mehr, wie die Tabelle sagt.</translation>
</message>
<message>
<source>(imported) %1 sections</source>
<translation>(importiert) %1 Sektionen</translation>
</message>
<message>
<source>The fewest sections for %1 dB</source>
<translation>Die wenigsten Sektionen für %1 dB</translation>
</message>
<message>
<source>%1 section</source>
<translation>%1 Sektion</translation>
</message>
<message>
<source>%1 sections</source>
<translation>%1 Sektionen</translation>
</message>
<message>
<source>%1, %2 to %3 Hz, for a sample rate of %4 Hz</source>
<translation>%1, %2 bis %3 Hz, für eine Abtastrate von %4 Hz</translation>
</message>
<message>
<source>%1 (simulated measurement)</source>
<translation>%1 (simulierte Messung)</translation>
</message>
<message>
<source>At the measured seats, the error goes from %1 to %2 dB.</source>
<translation>An den gemessenen Plätzen geht der Fehler von %1 auf %2 dB.</translation>
</message>
<message>
<source>At other seats, expect %1 dB: %2 less than without it.</source>
<translation>An anderen Plätzen sind %1 dB zu erwarten: %2 weniger als ohne.</translation>
</message>
<message>
<source>At other seats, expect %1 dB: %2 more than without it.</source>
<translation>An anderen Plätzen sind %1 dB zu erwarten: %2 mehr als ohne.</translation>
</message>
<message>
<source>The phase is corrected from %1 Hz up, with a latency of %2 ms.</source>
<translation>Die Phase wird ab %1 Hz korrigiert, mit einer Latenz von %2 ms.</translation>
</message>
<message>
<source>Pre-ringing is %1 dB, within its limit of %2 dB.</source>
<translation>Das Vorschwingen beträgt %1 dB, innerhalb der Grenze von %2 dB.</translation>
</message>
<message>
<source>Of the three kinds of mixed phase, %1 does best here.</source>
<translation>Von den drei Arten gemischter Phase ist hier %1 die beste.</translation>
</message>
<message>
<source>Peak</source>
<translation>Glocke</translation>
</message>
<message>
<source>Low shelf</source>
<translation>Tiefen-Shelf</translation>
</message>
<message>
<source>High shelf</source>
<translation>Höhen-Shelf</translation>
</message>
<message>
<source>Section</source>
<translation>Sektion</translation>
</message>
<message>
<source>At %1 Hz, H(z) = Σ fir[m] z⁻ᵐ + z⁻ᴹ Σ (b0 + b1 z⁻¹) / (1 + a1 z⁻¹ + a2 z⁻²), with M = %2 and without the preamp.</source>
<translation>Bei %1 Hz gilt H(z) = Σ fir[m] z⁻ᵐ + z⁻ᴹ Σ (b0 + b1 z⁻¹) / (1 + a1 z⁻¹ + a2 z⁻²), mit M = %2 und ohne die Vorverstärkung.</translation>
</message>
<message>
<source>At %1 Hz, the drivers keep to the crossover's phase within %2 degrees.</source>
<translation>Bei %1 Hz halten die Chassis die Phase der Weiche auf %2 Grad genau ein.</translation>
</message>
<message>
<source>%1 Reversing one leaves a null of %2 dB.</source>
<translation>%1 Eines zu verpolen ergibt eine Auslöschung von %2 dB.</translation>
</message>
<message>
<source>Against %2, %1 comes %3 µs sooner than their files say.</source>
<translation>Gegenüber %2 kommt %1 um %3 µs früher, als ihre Dateien angeben.</translation>
</message>
<message>
<source>Against %2, %1 comes %3 µs later than their files say.</source>
<translation>Gegenüber %2 kommt %1 um %3 µs später, als ihre Dateien angeben.</translation>
</message>
<message>
<source>%1 With that offset, their sum is %2 dB from the one measured together, and without it %3 dB.</source>
<translation>%1 Mit diesem Versatz liegt ihre Summe %2 dB von der gemeinsam gemessenen, und ohne ihn %3 dB.</translation>
</message>
<message>
<source>%1: from %2 to %3 Hz, the drivers' sum is %4 dB from its target on average.</source>
<translation>%1: Von %2 bis %3 Hz liegt die Summe der Chassis im Mittel %4 dB von ihrem Ziel.</translation>
</message>
<message>
<source>Linear phase adds %1 ms of latency. Pre-ringing is %2 dB at the worst measured place, and %3 dB where only the highest driver is heard.</source>
<translation>Lineare Phase fügt %1 ms Latenz hinzu. Das Vorschwingen beträgt %2 dB am schlechtesten gemessenen Ort, und %3 dB, wo nur das höchste Chassis zu hören ist.</translation>
</message>
<message>
<source>Only one plane was measured, so the listening window is that plane's. The other curves of CTA-2034 take both.</source>
<translation>Es wurde nur eine Ebene gemessen, daher ist das Hörfenster das dieser Ebene. Die anderen Kurven nach CTA-2034 brauchen beide.</translation>
</message>
<message>
<source>CTA-2034 asks for whole circles, but these reach %1° off the axis. Its curves cover only what was measured.</source>
<translation>CTA-2034 verlangt ganze Kreise, aber diese reichen %1° von der Achse. Seine Kurven decken nur das Gemessene ab.</translation>
</message>
<message>
<source>The far field takes over from %1 to %2 Hz. There the two differ by %3 dB and %4 degrees.</source>
<translation>Das Fernfeld übernimmt von %1 bis %2 Hz. Dort weichen beide um %3 dB und %4 Grad ab.</translation>
</message>
<message>
<source>Good.</source>
<translation>Gut.</translation>
</message>
<message>
<source>Usable from %1 to %2 Hz, with a typical SNR of %3 dB.</source>
<translation>Nutzbar von %1 bis %2 Hz, mit einem typischen SNR von %3 dB.</translation>
</message>
<message>
<source>Peaks at %1 dBFS.</source>
<translation>Spitzen bei %1 dBFS.</translation>
</message>
<message>
<source>%1 sweeps were averaged.</source>
<translation>%1 Sweeps wurden gemittelt.</translation>
</message>
<message>
<source>A clock drift of %1 ppm was removed.</source>
<translation>Eine Taktdrift von %1 ppm wurde entfernt.</translation>
</message>
<message>
<source>No timing marks were heard, so any clock drift remains.</source>
<translation>Es waren keine Zeitmarken zu hören, eine Taktdrift bleibt also erhalten.</translation>
</message>
<message>
<source>It arrives %1 ms after the reference.</source>
<translation>Der Schall trifft %1 ms nach der Referenz ein.</translation>
</message>
<message>
<source>The test noise comes in at %1, %2 dB above the room's, with peaks at %3 dBFS.</source>
<translation>Das Testrauschen kommt mit %1 an, %2 dB über dem des Raums, mit Spitzen bei %3 dBFS.</translation>
</message>
<message>
<source>The level is good. %1</source>
<translation>Der Pegel ist gut. %1</translation>
</message>
<message>
<source>%1 at %2 dB</source>
<translation>%1 mit %2 dB</translation>
</message>
<message>
<source>plays %1</source>
<translation>spielt %1</translation>
</message>
<message>
<source>%1 on channel %2</source>
<translation>%1 auf Kanal %2</translation>
</message>
<message>
<source>channel %1</source>
<translation>Kanal %1</translation>
</message>
<message>
<source>supports %1</source>
<translation>stützt %1</translation>
</message>
<message>
<source>polarity inverted</source>
<translation>Polarität invertiert</translation>
</message>
<message>
<source>%1, supporting %2</source>
<translation>%1, stützt %2</translation>
</message>
<message>
<source>Where outputs add up at the measured seats, the sum is %1 dB from the target on average, and its parts lose %2 dB to each other.</source>
<translation>Wo sich Ausgänge an den gemessenen Plätzen addieren, liegt die Summe im Mittel %1 dB vom Ziel, und ihre Teile verlieren %2 dB aneinander.</translation>
</message>
<message>
<source>The preamp of %1 dB keeps every output from clipping with all inputs at full scale.</source>
<translation>Die Vorverstärkung von %1 dB bewahrt jeden Ausgang vor Übersteuerung, auch wenn alle Eingänge voll ausgesteuert sind.</translation>
</message>
<message>
<source>%1 dB of that is for the bass. Turn each subwoofer's own amplifier up by as much and measure it again, and the whole system plays that much louder.</source>
<translation>%1 dB davon entfallen auf den Bass. Stellen Sie den eigenen Verstärker jedes Subwoofers um ebenso viel lauter und messen Sie ihn erneut, dann spielt das ganze System um so viel lauter.</translation>
</message>
<message>
<source>at (Hz)</source>
<translation>bei (Hz)</translation>
</message>
<message>
<source>Delay %1 ms</source>
<translation>Verzögerung %1 ms</translation>
</message>
<message>
<source>Looking for the delay</source>
<translation>Die Verzögerung wird gesucht</translation>
</message>
<message>
<source>%1, %2 averages</source>
<translation>%1, %2 Mittelungen</translation>
</message>
<message>
<source>%1, drift %2 ppm</source>
<translation>%1, Drift %2 ppm</translation>
</message>
<message>
<source>in a matrix, every channel needs its input and its output</source>
<translation>in einer Matrix braucht jeder Kanal seinen Eingang und seinen Ausgang</translation>
</message>
<message>
<source>this path was given before</source>
<translation>dieser Pfad wurde schon angegeben</translation>
</message>
<message>
<source>routes and protection need version 2</source>
<translation>Routing und Schutzfilter brauchen Version 2</translation>
</message>
<message>
<source>the paths of a matrix must have one rate</source>
<translation>die Pfade einer Matrix müssen dieselbe Abtastrate haben</translation>
</message>
<message>
<source>This kind of file cannot say that the channels are %1, so players will take them for %2. A WAV file keeps them as they are.</source>
<translation>Diese Dateiart kann nicht angeben, dass die Kanäle %1 sind, daher halten Player sie für %2. Eine WAV-Datei bewahrt sie, wie sie sind.</translation>
</message>
<message>
<source>Encoding as %1 loses a little. FLAC and WAV lose nothing.</source>
<translation>Beim Kodieren als %1 geht etwas verloren. FLAC und WAV verlieren nichts.</translation>
</message>
<message>
<source>This kind of file does not hold the input's sample format, so it is %1.</source>
<translation>Diese Dateiart fasst das Sampleformat der Eingabe nicht, daher ist es %1.</translation>
</message>
<message>
<source>The refit to %1 Hz is up to %2 dB off. A design with --rate %1 is closer.</source>
<translation>Die Neuanpassung an %1 Hz weicht um bis zu %2 dB ab. Ein Entwurf mit --rate %1 ist genauer.</translation>
</message>
<message>
<source>%1 samples lie beyond full scale, and will clip when played. Run it again with --gain %2.</source>
<translation>%1 Samples liegen über der Vollaussteuerung und werden beim Abspielen übersteuern. Führen Sie es erneut mit --gain %2 aus.</translation>
</message>
<message>
<source>%1 samples were clipped. Run it again with --gain %2.</source>
<translation>%1 Samples wurden abgeschnitten. Führen Sie es erneut mit --gain %2 aus.</translation>
</message>
<message>
<source>%1 is an M4A or AAC file, which is read through FFmpeg, and that could not be started. Install it, or convert the file to WAV or FLAC.</source>
<translation>%1 ist eine M4A- oder AAC-Datei, die über FFmpeg gelesen wird, und das ließ sich nicht starten. Installieren Sie es, oder wandeln Sie die Datei in WAV oder FLAC um.</translation>
</message>
<message>
<source>%1 is too long to be decoded here. Convert it to WAV or FLAC.</source>
<translation>%1 ist zu lang, um hier dekodiert zu werden. Wandeln Sie die Datei in WAV oder FLAC um.</translation>
</message>
<message>
<source>%1 is an M4A or AAC file that FFmpeg cannot decode: it is damaged, protected, or holds no sound.</source>
<translation>%1 ist eine M4A- oder AAC-Datei, die FFmpeg nicht dekodieren kann: Sie ist beschädigt, geschützt oder enthält keinen Ton.</translation>
</message>
<message>
<source>The sound peaks at %1 dBFS, but the model was measured at %2. Its distortion does not grow beyond that.</source>
<translation>Der Ton erreicht %1 dBFS, das Modell wurde aber bei %2 gemessen. Seine Verzerrung wächst darüber nicht weiter.</translation>
</message>
<message>
<source>%1, frame %2, channel %3: the sample is not a finite number (%4). Export the file again.</source>
<translation>%1, Frame %2, Kanal %3: Das Sample ist keine endliche Zahl (%4). Exportieren Sie die Datei erneut.</translation>
</message>
<message>
<source>%1 has no header to tell its sample rate. Give it with --input-rate.</source>
<translation>%1 hat keinen Dateikopf, der die Abtastrate nennt. Geben Sie sie mit --input-rate an.</translation>
</message>
<message>
<source>%1 is damaged: the chunk at byte %2 has a negative length. Export it again.</source>
<translation>%1 ist beschädigt: Der Block bei Byte %2 hat eine negative Länge. Exportieren Sie die Datei erneut.</translation>
</message>
<message>
<source>%1 has %2 channels, more than the limit of %3. Export fewer.</source>
<translation>%1 hat %2 Kanäle, mehr als die Grenze von %3. Exportieren Sie weniger.</translation>
</message>
<message>
<source>%1 is damaged, cut off, or no sound file that can be read (%2). If it holds samples without a header, give --raw and --input-rate.</source>
<translation>%1 ist beschädigt, bricht ab oder ist keine lesbare Audiodatei (%2). Enthält sie Samples ohne Dateikopf, geben Sie --raw und --input-rate an.</translation>
</message>
<message>
<source>%1 is damaged, cut off, or no sound file that can be read (%2). Export it again as WAV.</source>
<translation>%1 ist beschädigt, bricht ab oder ist keine lesbare Audiodatei (%2). Exportieren Sie sie erneut als WAV.</translation>
</message>
<message>
<source>%1: stream %2 of its chain is damaged, or has another rate or other channels. Convert it to FLAC or WAV first.</source>
<translation>%1: Strom %2 der Kette ist beschädigt oder hat eine andere Rate oder andere Kanäle. Wandeln Sie die Datei zuerst in FLAC oder WAV um.</translation>
</message>
<message>
<source>%1 is cut off: it ends after %2 frames, before its header says. Copy or export it again, or, for a measurement, give --ignore-length.</source>
<translation>%1 bricht ab: Die Datei endet nach %2 Frames, früher als ihr Kopf sagt. Kopieren oder exportieren Sie sie erneut, oder geben Sie bei einer Messung --ignore-length an.</translation>
</message>
<message>
<source>Only the first %2 s of %1 can be read: it is damaged there, or several different files in one. Convert it to FLAC or WAV first.</source>
<translation>Nur die ersten %2 s von %1 sind lesbar: Die Datei ist dort beschädigt oder besteht aus verschiedenen Dateien. Wandeln Sie sie zuerst in FLAC oder WAV um.</translation>
</message>
<message>
<source>%1 is empty: it has a header but no samples. Export or record it again.</source>
<translation>%1 ist leer: Die Datei hat einen Kopf, aber keine Samples. Exportieren Sie sie erneut, oder nehmen Sie neu auf.</translation>
</message>
<message>
<source>%1 has %2 frames, more than the limit of %3. Trim it.</source>
<translation>%1 hat %2 Frames, mehr als die Grenze von %3. Kürzen Sie die Datei.</translation>
</message>
<message>
<source>%1, frame %2: the sample is not a finite number (%3). Export the file again.</source>
<translation>%1, Frame %2: Das Sample ist keine endliche Zahl (%3). Exportieren Sie die Datei erneut.</translation>
</message>
<message>
<source>Its header counts %1 frames, but there is room for %2. To read them all, give --ignore-length.</source>
<translation>Der Dateikopf zählt %1 Frames, Platz ist aber für %2. Um alle zu lesen, geben Sie --ignore-length an.</translation>
</message>
<message>
<source>Cannot write %1: a sample is not finite. Check the input's level.</source>
<translation>%1 kann nicht geschrieben werden: Ein Sample ist nicht endlich. Prüfen Sie den Pegel der Eingabe.</translation>
</message>
<message>
<source>Cannot write %1: %2 channels of %3 frames are too much for a WAV file. Use fewer channels.</source>
<translation>%1 kann nicht geschrieben werden: %2 Kanäle mit %3 Frames sind zu viel für eine WAV-Datei. Verwenden Sie weniger Kanäle.</translation>
</message>
<message>
<source>Cannot write %1: %2</source>
<translation>%1 kann nicht geschrieben werden: %2</translation>
</message>
<message>
<source>Cannot write %1: this kind of file is not offered. End its name in .flac or .wav.</source>
<translation>%1 kann nicht geschrieben werden: Diese Dateiart wird nicht angeboten. Lassen Sie den Namen auf .flac oder .wav enden.</translation>
</message>
<message>
<source>Cannot write %1: this kind of file does not hold %2 channels at %3 Hz. End its name in .wav.</source>
<translation>%1 kann nicht geschrieben werden: Diese Dateiart fasst keine %2 Kanäle bei %3 Hz. Lassen Sie den Namen auf .wav enden.</translation>
</message>
<message>
<source>Cannot write %1 (%2). End its name in .wav.</source>
<translation>%1 kann nicht geschrieben werden (%2). Lassen Sie den Namen auf .wav enden.</translation>
</message>
<message>
<source>%1 is larger than the limit of %2 MB of text. Export it with fewer points.</source>
<translation>%1 ist größer als die Grenze von %2 MB Text. Exportieren Sie mit weniger Punkten.</translation>
</message>
<message>
<source>%1 has too many values, or nests them too deeply.</source>
<translation>%1 hat zu viele Werte oder verschachtelt sie zu tief.</translation>
</message>
<message>
<source>%1, line %2: this is not valid YAML (%3).</source>
<translation>%1, Zeile %2: Das ist kein gültiges YAML (%3).</translation>
</message>
<message>
<source>%1 is unstable: its pole at %2 Hz has a radius of %3, which is not below 1. If it was stable once, give it with more digits, or as sections.</source>
<translation>%1 ist instabil: Sein Pol bei %2 Hz hat den Radius %3, der nicht unter 1 liegt. War es einmal stabil, geben Sie es mit mehr Stellen oder als Sektionen an.</translation>
</message>
<message>
<source>%1 has a repeated pole at %2 Hz, which second-order fractions cannot hold. Convert it by least squares.</source>
<translation>%1 hat einen mehrfachen Pol bei %2 Hz, den Partialbrüche zweiter Ordnung nicht fassen. Wandeln Sie es mit kleinsten Quadraten um.</translation>
</message>
<message>
<source>%1 has a repeated pole at %2 Hz.</source>
<translation>%1 hat einen mehrfachen Pol bei %2 Hz.</translation>
</message>
<message>
<source>Its poles lie too close for a parallel form, so it is stored as %1 FIR taps.</source>
<translation>Seine Pole liegen für eine Parallelform zu dicht, daher wird es als %1 FIR-Koeffizienten gespeichert.</translation>
</message>
<message>
<source>Such poles were moved apart, which makes their sections loud.</source>
<translation>Solche Pole wurden auseinandergerückt, was ihre Sektionen laut macht.</translation>
</message>
<message>
<source>%1 cannot be converted in this way: rounding swamps the result. Try least squares, or give it as sections.</source>
<translation>%1 lässt sich so nicht umwandeln: Die Rundung überdeckt das Ergebnis. Versuchen Sie kleinste Quadrate, oder geben Sie es als Sektionen an.</translation>
</message>
<message>
<source>Original</source>
<translation>Original</translation>
</message>
<message>
<source>%1, line %2: the numbers seem to have decimal commas. Write them with points.</source>
<translation>%1, Zeile %2: Die Zahlen scheinen Dezimalkommas zu haben. Schreiben Sie sie mit Punkten.</translation>
</message>
<message>
<source>%1, line %2: "%3" is no finite number. Mend the file.</source>
<translation>%1, Zeile %2: „%3“ ist keine endliche Zahl. Korrigieren Sie die Datei.</translation>
</message>
<message>
<source>%1, line %2: the order is above the limit of %3. Use a smaller filter.</source>
<translation>%1, Zeile %2: Die Ordnung liegt über der Grenze von %3. Verwenden Sie ein kleineres Filter.</translation>
</message>
<message>
<source>%1 holds no numbers. Give a filter's coefficients.</source>
<translation>%1 enthält keine Zahlen. Geben Sie die Koeffizienten eines Filters an.</translation>
</message>
<message>
<source>%1, line %2: %3. Mend the file, or choose another form.</source>
<translation>%1, Zeile %2: %3. Korrigieren Sie die Datei, oder wählen Sie eine andere Form.</translation>
</message>
<message>
<source>real numbers are wanted here</source>
<translation>hier werden reelle Zahlen erwartet</translation>
</message>
<message>
<source>a section is b0 b1 a1 a2, or b0 b1 b2 a0 a1 a2</source>
<translation>eine Sektion ist b0 b1 a1 a2 oder b0 b1 b2 a0 a1 a2</translation>
</message>
<message>
<source>a section is b0 b1 b2 a0 a1 a2, and a0 is not 0</source>
<translation>eine Sektion ist b0 b1 b2 a0 a1 a2, und a0 ist nicht 0</translation>
</message>
<message>
<source>%1 %2j has no conjugate, so the filter would not be real</source>
<translation>%1 %2j hat kein Konjugiertes, das Filter wäre also nicht reell</translation>
</message>
<message>
<source>there must be three lines: the zeros, the poles and the gain</source>
<translation>es müssen drei Zeilen sein: die Nullstellen, die Pole und die Verstärkung</translation>
</message>
<message>
<source>there must be two lines: the numerator, and then the denominator</source>
<translation>es müssen zwei Zeilen sein: der Zähler und dann der Nenner</translation>
</message>
<message>
<source>the denominator cannot begin with 0</source>
<translation>der Nenner darf nicht mit 0 beginnen</translation>
</message>
<message>
<source>The fit has %1 unknowns and would take %2 GB of memory, but the limit on this machine is %3 GB. Use fewer sections, taps or sources.</source>
<translation>Die Anpassung hat %1 Unbekannte und bräuchte %2 GB Speicher, die Grenze dieses Rechners liegt aber bei %3 GB. Verwenden Sie weniger Sektionen, Koeffizienten oder Quellen.</translation>
</message>
<message>
<source>The band lies outside what was measured, or above the Nyquist frequency. Choose another band.</source>
<translation>Das Band liegt außerhalb des Gemessenen oder über der Nyquist-Frequenz. Wählen Sie ein anderes Band.</translation>
</message>
<message>
<source>The sound did not excite %1, or was lost in the noise there. The result tells nothing of that.</source>
<translation>Der Klang hat %1 nicht angeregt oder ging dort im Rauschen unter. Darüber sagt das Ergebnis nichts.</translation>
</message>
<message>
<source>%1 is clipped. Lower the input gain or the level, and record again.</source>
<translation>%1 ist übersteuert. Senken Sie die Eingangsverstärkung oder den Pegel, und nehmen Sie erneut auf.</translation>
</message>
<message>
<source>Delayed Kautz</source>
<translation>Verzögertes Kautz</translation>
</message>
<message>
<source>Delayed orthogonal</source>
<translation>Verzögert orthogonal</translation>
</message>
<message>
<source>Delayed parallel</source>
<translation>Verzögert parallel</translation>
</message>
<message>
<source>Kautz</source>
<translation>Kautz</translation>
</message>
<message>
<source>Orthogonal parallel</source>
<translation>Orthogonal parallel</translation>
</message>
<message>
<source>Plain FIR</source>
<translation>Einfaches FIR</translation>
</message>
<message>
<source>%1 follows %2 in too few bands. Play louder or richer music, for longer.</source>
<translation>%1 folgt %2 in zu wenigen Bändern. Spielen Sie lautere oder vollere Musik, und länger.</translation>
</message>
<message>
<source>Convergence</source>
<translation>Konvergenz</translation>
</message>
<message>
<source>Model</source>
<translation>Modell</translation>
</message>
<message>
<source>%1 and %2 have less than half a second in common. Give longer sounds.</source>
<translation>%1 und %2 haben weniger als eine halbe Sekunde gemeinsam. Geben Sie längere Klänge an.</translation>
</message>
<message>
<source>%1 cannot be found in %2. Check that it is what was played, and that it stands above the noise.</source>
<translation>%1 ist in %2 nicht zu finden. Prüfen Sie, ob es das Gespielte ist und sich vom Rauschen abhebt.</translation>
</message>
<message>
<source>Cancelling crosstalk takes two receivers or more, and at least as many sources. There are %1 sources and %2 receivers.</source>
<translation>Übersprechkompensation braucht mindestens zwei Empfänger und mindestens ebenso viele Quellen. Es gibt %1 Quellen und %2 Empfänger.</translation>
</message>
<message>
<source>Input 1 at receiver %1</source>
<translation>Eingang 1 an Empfänger %1</translation>
</message>
<message>
<source>Direct</source>
<translation>Direkt</translation>
</message>
<message>
<source>Two steps</source>
<translation>Zwei Schritte</translation>
</message>
<message>
<source>FIR inverse</source>
<translation>FIR-Inverse</translation>
</message>
<message>
<source>No equalizer</source>
<translation>Kein Equalizer</translation>
</message>
<message>
<source>An admittance has as many sources as receivers, but there are %1 and %2. Give each point as both.</source>
<translation>Eine Admittanz hat so viele Quellen wie Empfänger, es sind aber %1 und %2. Geben Sie jeden Punkt als beides an.</translation>
</message>
<message>
<source>An admittance has no FIR part, since that could give out energy. Leave the taps out.</source>
<translation>Eine Admittanz hat keinen FIR-Teil, da dieser Energie abgeben könnte. Lassen Sie die Koeffizienten weg.</translation>
</message>
<message>
<source>%1 has no phase, so it cannot be added to the other paths. Give impulse responses, or frequency responses with phase.</source>
<translation>%1 hat keine Phase und lässt sich daher nicht zu den anderen Pfaden addieren. Geben Sie Impulsantworten oder Frequenzgänge mit Phase an.</translation>
</message>
<message>
<source>%1 is silent. Measure that path again.</source>
<translation>%1 ist stumm. Messen Sie diesen Pfad erneut.</translation>
</message>
<message>
<source>%1 and %2 have different kinds of timing reference, so they have no common timing. Measure them all with one.</source>
<translation>%1 und %2 haben verschiedene Arten von Zeitreferenz, also keinen gemeinsamen Zeitbezug. Messen Sie alle mit derselben.</translation>
</message>
<message>
<source>%1 has a sample rate of %2 Hz, but %3 one of %4 Hz. Give all paths at one rate.</source>
<translation>%1 hat eine Abtastrate von %2 Hz, %3 aber eine von %4 Hz. Geben Sie alle Pfade mit derselben an.</translation>
</message>
<message>
<source>%1: the path from source %2 to receiver %3 is given twice. Keep one.</source>
<translation>%1: Der Pfad von Quelle %2 zu Empfänger %3 ist doppelt angegeben. Behalten Sie einen.</translation>
</message>
<message>
<source>%1: the path from source %2 to receiver %3 is missing. Every source must be measured at every receiver.</source>
<translation>%1: Der Pfad von Quelle %2 zu Empfänger %3 fehlt. Jede Quelle muss an jedem Empfänger gemessen sein.</translation>
</message>
<message>
<source>Input %1 to output %2</source>
<translation>Eingang %1 zu Ausgang %2</translation>
</message>
<message>
<source>Source %1 was measured on output %2 and on output %3. Check its measurements, or give the output channels.</source>
<translation>Quelle %1 wurde an Ausgang %2 und an Ausgang %3 gemessen. Prüfen Sie ihre Messungen, oder geben Sie die Ausgangskanäle an.</translation>
</message>
<message>
<source>There are %1 sources, but the output channels are %2. Give one for each.</source>
<translation>Es gibt %1 Quellen, die Ausgangskanäle sind aber %2. Geben Sie für jede einen an.</translation>
</message>
<message>
<source>Sources %1 and %2 would both play on output %3. Give the output channels, one for each.</source>
<translation>Die Quellen %1 und %2 würden beide an Ausgang %3 spielen. Geben Sie die Ausgangskanäle an, für jede einen.</translation>
</message>
<message>
<source>The measurements do not tell where the subwoofers play, so the filters go to outputs %1, which may be the mains'. If so, give the output channels.</source>
<translation>Die Messungen sagen nicht, wo die Subwoofer spielen, daher gehen die Filter an die Ausgänge %1, die zu den Hauptlautsprechern gehören könnten. Geben Sie in dem Fall die Ausgangskanäle an.</translation>
</message>
<message>
<source>The measurements do not tell where the sources play, so the filters go to outputs %1. If they play elsewhere, give the output channels.</source>
<translation>Die Messungen sagen nicht, wo die Quellen spielen, daher gehen die Filter an die Ausgänge %1. Spielen sie anderswo, geben Sie die Ausgangskanäle an.</translation>
</message>
<message>
<source>The subwoofers' filters have one FIR tap, since more would not reach the bass. Leave the taps out.</source>
<translation>Die Filter der Subwoofer haben einen FIR-Koeffizienten, da mehr den Bass nicht erreichen würden. Lassen Sie die Koeffizienten weg.</translation>
</message>
<message>
<source>There are %1 gains for %2 sliders. Give 10 for octaves, or 31 for third octaves.</source>
<translation>Es gibt %1 Werte für %2 Regler. Geben Sie 10 für Oktaven oder 31 für Terzen an.</translation>
</message>
<message>
<source>Graphic equalizer</source>
<translation>Grafischer Equalizer</translation>
</message>
<message>
<source>Sliders</source>
<translation>Regler</translation>
</message>
<message>
<source>At %1 Hz, the sliders above %2 Hz do nothing.</source>
<translation>Bei %1 Hz bewirken die Regler über %2 Hz nichts.</translation>
</message>
<message>
<source>An impulse response holds no harmonics. Give a sweep and its recording, or record one now.</source>
<translation>Eine Impulsantwort enthält keine Harmonischen. Geben Sie einen Sweep und seine Aufnahme an, oder nehmen Sie jetzt einen auf.</translation>
</message>
<message>
<source>A model of the distortion has the parallel structure, and is no equalizer. Choose an order of 1 for those.</source>
<translation>Ein Modell der Verzerrung hat die Parallelstruktur und ist kein Entzerrer. Wählen Sie dafür die Ordnung 1.</translation>
</message>
<message>
<source>Order %1</source>
<translation>Ordnung %1</translation>
</message>
<message>
<source>In its own structure this filter is spoilt by rounding, or unstable. Its parallel form, which is what plays, is sound.</source>
<translation>In seiner eigenen Struktur ist dieses Filter durch Rundung verdorben oder instabil. Seine Parallelform, die gespielt wird, ist in Ordnung.</translation>
</message>
<message>
<source>A sweep with its recording gives a model of the distortion. Choose an order above 1, or give a response.</source>
<translation>Ein Sweep mit seiner Aufnahme ergibt ein Modell der Verzerrung. Wählen Sie eine Ordnung über 1, oder geben Sie eine Antwort an.</translation>
</message>
<message>
<source>%1 is silent, so there is nothing to model. Give another file.</source>
<translation>%1 ist stumm, es gibt also nichts zu modellieren. Geben Sie eine andere Datei an.</translation>
</message>
<message>
<source>Without the delay, a section would have to start louder than any number. Use fewer FIR taps, or the delayed form.</source>
<translation>Ohne die Verzögerung müsste eine Sektion lauter beginnen als jede Zahl. Verwenden Sie weniger FIR-Koeffizienten oder die verzögerte Form.</translation>
</message>
<message>
<source>Parallel, undelayed</source>
<translation>Parallel, unverzögert</translation>
</message>
<message>
<source>Laguerre</source>
<translation>Laguerre</translation>
</message>
<message>
<source>Warped FIR</source>
<translation>Warped-FIR</translation>
</message>
<message>
<source>Warped IIR</source>
<translation>Warped-IIR</translation>
</message>
<message>
<source>Plain IIR</source>
<translation>Einfaches IIR</translation>
</message>
<message>
<source>Warped and plain FIR</source>
<translation>Warped und lineares FIR</translation>
</message>
<message>
<source>Kautz, repeated poles</source>
<translation>Kautz, wiederholte Pole</translation>
</message>
<message>
<source>Brandenstein-Unbehauen</source>
<translation>Brandenstein-Unbehauen</translation>
</message>
<message>
<source>The same, warped</source>
<translation>Dasselbe, mit Warping</translation>
</message>
<message>
<source>The same, decimated</source>
<translation>Dasselbe, dezimiert</translation>
</message>
<message>
<source>The same, pruned</source>
<translation>Dasselbe, ausgedünnt</translation>
</message>
<message>
<source>How the poles are positioned. The last four are those of Brandenstein and Unbehauen</source>
<translation>Wie die Pole gesetzt werden. Die letzten vier sind die von Brandenstein und Unbehauen</translation>
</message>
<message>
<source>How many taps come before the sections</source>
<translation>Wie viele Koeffizienten vor den Sektionen kommen</translation>
</message>
<message>
<source>Leave the delay out</source>
<translation>Laufzeit weglassen</translation>
</message>
<message>
<source>The model begins with the direct sound, and not at the time origin</source>
<translation>Das Modell beginnt mit dem Direktschall, nicht am Zeitnullpunkt</translation>
</message>
<message>
<source>The kind of filter. Each is stored with its equivalent parallel form</source>
<translation>Die Art des Filters. Jedes wird mit seiner gleichwertigen Parallelform gespeichert</translation>
</message>
<message>
<source>Blocks</source>
<translation>Blöcke</translation>
</message>
<message>
<source>For Kautz with repeated poles: how often each pole comes. The sections count all of them</source>
<translation>Für Kautz mit wiederholten Polen: wie oft jeder Pol vorkommt. Die Sektionen zählen alle</translation>
</message>
<message>
<source>Order of distortion</source>
<translation>Ordnung der Verzerrung</translation>
</message>
<message>
<source>Above 1, a polynomial Hammerstein model with harmonics up to this one, from a sweep and its recording</source>
<translation>Über 1 ein polynomiales Hammerstein-Modell mit Harmonischen bis zu dieser, aus einem Sweep und seiner Aufnahme</translation>
</message>
<message>
<source>Fit to</source>
<translation>Anpassen an</translation>
</message>
<message>
<source>What the error is taken of. Automatic: an impulse response in time, a frequency response in frequency</source>
<translation>Wovon der Fehler genommen wird. Automatisch: eine Impulsantwort in der Zeit, ein Frequenzgang in der Frequenz</translation>
</message>
<message>
<source>As an equalizer</source>
<translation>Als Equalizer</translation>
</message>
<message>
<source>Designs the response's equalizer in this structure, in place of its model</source>
<translation>Entwirft in dieser Struktur den Equalizer der Antwort statt ihres Modells</translation>
</message>
<message>
<source>Peak at 0 dB</source>
<translation>Spitze bei 0 dB</translation>
</message>
<message>
<source>Gives the model a trim that brings its peak to 0 dB</source>
<translation>Gibt dem Modell einen Trimm, der seine Spitze auf 0 dB bringt</translation>
</message>
<message>
<source>Automatic goes by the number of gains</source>
<translation>Automatisch richtet sich nach der Zahl der Werte</translation>
</message>
<message>
<source>One for each slider, from the lowest: 10 from 31.5 Hz on, or 31 from 20 Hz on</source>
<translation>Einer je Regler, vom tiefsten an: 10 ab 31,5 Hz oder 31 ab 20 Hz</translation>
</message>
<message>
<source>Direct form</source>
<translation>Direktform</translation>
</message>
<message>
<source>Least squares</source>
<translation>Kleinste Quadrate</translation>
</message>
<message>
<source>Partial fractions</source>
<translation>Partialbrüche</translation>
</message>
<message>
<source>The file holds</source>
<translation>Die Datei enthält</translation>
</message>
<message>
<source>The form in which the filter is given</source>
<translation>Die Form, in der das Filter angegeben ist</translation>
</message>
<message>
<source>Convert by</source>
<translation>Umwandeln mit</translation>
</message>
<message>
<source>Least squares also takes repeated poles</source>
<translation>Kleinste Quadrate nehmen auch mehrfache Pole</translation>
</message>
<message>
<source>Subwoofers over seats</source>
<translation>Subwoofer über Plätze</translation>
</message>
<message>
<source>Cancel crosstalk</source>
<translation>Übersprechen aufheben</translation>
</message>
<message>
<source>Equalize every source</source>
<translation>Jede Quelle entzerren</translation>
</message>
<message>
<source>Model on common poles</source>
<translation>Modell auf gemeinsamen Polen</translation>
</message>
<message>
<source>Passive admittance</source>
<translation>Passive Admittanz</translation>
</message>
<message>
<source>Job</source>
<translation>Aufgabe</translation>
</message>
<message>
<source>What the filters are for</source>
<translation>Wofür die Filter sind</translation>
</message>
<message>
<source>Where each source plays, such as 3,4. Otherwise on the output that it was measured on</source>
<translation>Wo jede Quelle spielt, etwa 3,4. Sonst an dem Ausgang, an dem sie gemessen wurde</translation>
</message>
<message>
<source>For crosstalk and equalizing: which of the three designs is kept</source>
<translation>Für Übersprechen und Entzerren: welcher der drei Entwürfe behalten wird</translation>
</message>
<message>
<source>Most loss (dB)</source>
<translation>Höchster Verlust (dB)</translation>
</message>
<message>
<source>For subwoofers: how much output the evenness may cost, preamp included</source>
<translation>Für Subwoofer: wie viel Pegel die Gleichmäßigkeit kosten darf, samt Vorverstärkung</translation>
</message>
<message>
<source>Regularization (dB)</source>
<translation>Regularisierung (dB)</translation>
</message>
<message>
<source>For crosstalk and equalizing: higher boosts less, and is less exact</source>
<translation>Für Übersprechen und Entzerren: Höher hebt weniger an und ist weniger genau</translation>
</message>
<message>
<source>Modelling delay (ms)</source>
<translation>Modellverzögerung (ms)</translation>
</message>
<message>
<source>For crosstalk and equalizing: how far the filters may look ahead. It needs as many FIR taps</source>
<translation>Für Übersprechen und Entzerren: wie weit die Filter vorausschauen dürfen. Das braucht ebenso viele FIR-Koeffizienten</translation>
</message>
<message>
<source>Which of the seven is kept. All of them run</source>
<translation>Welche der sieben behalten wird. Alle laufen</translation>
</message>
<message>
<source>Step size</source>
<translation>Schrittweite</translation>
</message>
<message>
<source>Larger adapts faster, and jitters more</source>
<translation>Größer passt sich schneller an und schwankt mehr</translation>
</message>
<message>
<source>Fits a filter that imitates a response: an instrument's body, a cabinet or a room.</source>
<translation>Passt ein Filter an, das eine Antwort nachahmt: den Korpus eines Instruments, eine Box oder einen Raum.</translation>
</message>
<message>
<source>Designs an equalizer whose response really passes through its sliders.</source>
<translation>Entwirft einen Equalizer, dessen Frequenzgang wirklich durch seine Regler geht.</translation>
</message>
<message>
<source>Convert</source>
<translation>Umwandeln</translation>
</message>
<message>
<source>Converts any IIR filter to the delayed parallel form.</source>
<translation>Wandelt jedes IIR-Filter in die verzögerte Parallelform um.</translation>
</message>
<message>
<source>Several at once</source>
<translation>Mehrere zugleich</translation>
</message>
<message>
<source>Designs filters for several loudspeakers together, from a measurement of each at each spot.</source>
<translation>Entwirft Filter für mehrere Lautsprecher gemeinsam, aus einer Messung von jedem an jeder Stelle.</translation>
</message>
<message>
<source>Measure with music</source>
<translation>Mit Musik messen</translation>
</message>
<message>
<source>Finds the path from any sound to its recording, with adaptive filters.</source>
<translation>Findet mit adaptiven Filtern den Pfad von einem beliebigen Klang zu seiner Aufnahme.</translation>
</message>
<message>
<source>There is no tool "%1". Choose one of: %2.</source>
<translation>Es gibt kein Werkzeug „%1“. Wählen Sie eines von: %2.</translation>
</message>
<message>
<source>No stable filter was found. Try fewer sections or another method.</source>
<translation>Es wurde kein stabiles Filter gefunden. Versuchen Sie weniger Sektionen oder eine andere Methode.</translation>
</message>
<message>
<source>The sweep's band is too narrow to calibrate a sound card. Use the whole band.</source>
<translation>Das Band des Sweeps ist zu schmal, um eine Soundkarte zu kalibrieren. Verwenden Sie das ganze Band.</translation>
</message>
<message>
<source>The response strays by %1 dB in the midrange, which no sound card does. Join the output to the input with a cable, and switch off direct monitoring.</source>
<translation>Der Frequenzgang weicht in den Mitten um %1 dB ab, was keine Soundkarte tut. Verbinden Sie Ausgang und Eingang mit einem Kabel, und schalten Sie das direkte Mithören aus.</translation>
</message>
<message>
<source>The input clips. Lower the input gain or the level, and check again.</source>
<translation>Der Eingang übersteuert. Senken Sie die Eingangsverstärkung oder den Pegel, und prüfen Sie erneut.</translation>
</message>
<message>
<source>The noise rose by %1 dB, but the recording by %2 dB, so there is automatic gain, a compressor or a noise gate on the way. Switch off the microphone's enhancements and the receiver's night mode, or lower the level.</source>
<translation>Das Rauschen stieg um %1 dB, die Aufnahme aber um %2 dB; unterwegs wirkt also eine automatische Verstärkung, ein Kompressor oder ein Noise-Gate. Schalten Sie die Klangverbesserungen des Mikrofons und den Nachtmodus des Receivers aus, oder senken Sie den Pegel.</translation>
</message>
<message>
<source>The test noise was not heard. Check the output, its channel and the volume, and that the right microphone is chosen.</source>
<translation>Das Testrauschen war nicht zu hören. Prüfen Sie den Ausgang, seinen Kanal und die Lautstärke, und ob das richtige Mikrofon gewählt ist.</translation>
</message>
<message>
<source>The test noise is only %1 dB above the room's. Turn the volume up, or make the room quieter.</source>
<translation>Das Testrauschen liegt nur %1 dB über dem des Raums. Drehen Sie lauter, oder sorgen Sie für mehr Ruhe.</translation>
</message>
<message>
<source>The input comes within 3 dB of clipping, and a sweep may go higher. Lower the input gain or the level.</source>
<translation>Der Eingang kommt bis auf 3 dB an die Übersteuerung heran, und ein Sweep kann höher gehen. Senken Sie die Eingangsverstärkung oder den Pegel.</translation>
</message>
<message>
<source>The room is too noisy at %1: the signal-to-noise ratio (SNR) is too low there. Switch off fans and refrigerators, play louder, or use a longer sweep or repeats.</source>
<translation>Der Raum ist bei %1 zu laut: Der Störabstand (SNR) ist dort zu gering. Schalten Sie Lüfter und Kühlschränke aus, spielen Sie lauter, oder nehmen Sie einen längeren Sweep oder Wiederholungen.</translation>
</message>
<message>
<source>A sudden noise, such as a door, came %1 s into the sweep and spoils %2. Measure again when it is quiet.</source>
<translation>Ein plötzliches Geräusch, etwa eine Tür, kam %1 s nach Beginn des Sweeps und verdirbt %2. Messen Sie erneut, wenn es ruhig ist.</translation>
</message>
<message>
<source>The input is silent: only zeros came in. Most likely the microphone permission is missing, so allow it in the system's privacy settings. Also check the channel, and that it is not muted.</source>
<translation>Der Eingang ist stumm: Es kamen nur Nullen an. Wahrscheinlich fehlt die Mikrofonberechtigung; erteilen Sie sie in den Datenschutzeinstellungen des Systems. Prüfen Sie auch den Kanal, und ob er stummgeschaltet ist.</translation>
</message>
<message>
<source>The sweep's file holds no rising sweep. Give the file that was played as the sweep, and what the microphone heard as the recording.</source>
<translation>Die Sweep-Datei enthält keinen ansteigenden Sweep. Geben Sie als Sweep die abgespielte Datei an, und als Aufnahme, was das Mikrofon gehört hat.</translation>
</message>
<message>
<source>The calibrator's tone lasts less than a second. Record it for three.</source>
<translation>Der Ton des Kalibrators dauert weniger als eine Sekunde. Nehmen Sie ihn drei Sekunden lang auf.</translation>
</message>
<message>
<source>The calibrator clips the input. Lower the input gain, and keep it there for measuring.</source>
<translation>Der Kalibrator übersteuert den Eingang. Senken Sie die Eingangsverstärkung, und lassen Sie sie zum Messen so.</translation>
</message>
<message>
<source>No steady tone was recorded. Push the microphone fully into the calibrator, switch it on, and try again.</source>
<translation>Es wurde kein gleichmäßiger Ton aufgenommen. Schieben Sie das Mikrofon ganz in den Kalibrator, schalten Sie ihn ein, und versuchen Sie es erneut.</translation>
</message>
<message>
<source>No calibration file with a Sens Factor was given. Give a UMIK's file, or use a calibrator.</source>
<translation>Es wurde keine Kalibrierdatei mit einem Sens Factor angegeben. Geben Sie die Datei eines UMIK an, oder nutzen Sie einen Kalibrator.</translation>
</message>
<message>
<source>These sweeps would last %1 s, which passes the limit of %2 samples. Use fewer or shorter ones.</source>
<translation>Diese Sweeps würden %1 s dauern, was die Grenze von %2 Samples überschreitet. Nehmen Sie weniger oder kürzere.</translation>
</message>
<message>
<source>The sweep is silent. Give the file that was played.</source>
<translation>Der Sweep ist stumm. Geben Sie die Datei an, die abgespielt wurde.</translation>
</message>
<message>
<source>A sweep from %1 to %2 Hz cannot be played at %3 Hz. It must rise, and end below the Nyquist frequency, %4 Hz.</source>
<translation>Ein Sweep von %1 bis %2 Hz lässt sich bei %3 Hz nicht abspielen. Er muss ansteigen und unter der Nyquist-Frequenz von %4 Hz enden.</translation>
</message>
<message>
<source>A sweep lasts from %1 to %2 s, not %3.</source>
<translation>Ein Sweep dauert %1 bis %2 s, nicht %3.</translation>
</message>
<message>
<source>A sweep's level is from %1 to 0 dBFS, not %2.</source>
<translation>Der Pegel eines Sweeps liegt zwischen %1 und 0 dBFS, nicht bei %2.</translation>
</message>
<message>
<source>A sweep from %1 to %2 Hz makes too few cycles in %3 s. Make it longer, or let it go higher.</source>
<translation>Ein Sweep von %1 bis %2 Hz macht in %3 s zu wenige Perioden. Machen Sie ihn länger, oder lassen Sie ihn höher gehen.</translation>
</message>
<message>
<source>Only a logarithmic sweep parts the harmonics. Make one with Polewright, and record that.</source>
<translation>Nur ein logarithmischer Sweep trennt die Harmonischen. Erzeugen Sie einen mit Polewright, und nehmen Sie diesen auf.</translation>
</message>
<message>
<source>The recording lasts %1 s, less than the sweep's %2 s. Record all of the sweep and a second more.</source>
<translation>Die Aufnahme dauert %1 s, weniger als die %2 s des Sweeps. Nehmen Sie den ganzen Sweep auf und eine Sekunde mehr.</translation>
</message>
<message>
<source>At the sweep's rate the recording has more than the limit of %1 frames. Trim it.</source>
<translation>Bei der Rate des Sweeps hat die Aufnahme mehr als die Grenze von %1 Frames. Kürzen Sie sie.</translation>
</message>
<message>
<source>The file seems to play in a loop, so its first loudspeaker cannot be told. Record it once, from the start.</source>
<translation>Die Datei scheint in einer Schleife zu laufen, daher ist ihr erster Lautsprecher nicht zu erkennen. Nehmen Sie sie einmal auf, von Anfang an.</translation>
</message>
<message>
<source>The file's %1 sweeps were not heard one after another. Check that each loudspeaker plays, and record the whole file.</source>
<translation>Die %1 Sweeps der Datei waren nicht nacheinander zu hören. Prüfen Sie, ob jeder Lautsprecher spielt, und nehmen Sie die ganze Datei auf.</translation>
</message>
<message>
<source>The sweep cannot be found in the recording: it holds another sweep, or only noise. Check that this sweep was played, and that the microphone heard it.</source>
<translation>Der Sweep ist in der Aufnahme nicht zu finden: Sie enthält einen anderen Sweep oder nur Rauschen. Prüfen Sie, ob dieser Sweep abgespielt wurde und das Mikrofon ihn gehört hat.</translation>
</message>
<message>
<source>Sweep %1 of %2 was left out. %3</source>
<translation>Sweep %1 von %2 wurde ausgelassen. %3</translation>
</message>
<message>
<source>Sweep %1 of %2 was left out, since it differs from the others. Keep the microphone and the room still, or measure again.</source>
<translation>Sweep %1 von %2 wurde ausgelassen, da er von den anderen abweicht. Halten Sie Mikrofon und Raum ruhig, oder messen Sie erneut.</translation>
</message>
<message>
<source>The loopback input hears a room, not a cable. Check that it is not swapped with the microphone.</source>
<translation>Der Loopback-Eingang hört einen Raum, kein Kabel. Prüfen Sie, ob er mit dem Mikrofon vertauscht ist.</translation>
</message>
<message>
<source>The timing reference was not heard, so drift was not removed, and this take's delay cannot be compared with others. Check the reference's channel and its cable.</source>
<translation>Die Zeitreferenz war nicht zu hören; die Drift wurde daher nicht entfernt, und die Laufzeit dieser Messung ist mit anderen nicht vergleichbar. Prüfen Sie Kanal und Kabel der Referenz.</translation>
</message>
<message>
<source>It was not heard. Check the cables, and that all of it was recorded.</source>
<translation>Er war nicht zu hören. Prüfen Sie die Kabel, und ob alles aufgenommen wurde.</translation>
</message>
<message>
<source>Loudspeaker %1 of %2: %3</source>
<translation>Lautsprecher %1 von %2: %3</translation>
</message>
<message>
<source>Samples were dropped during the sweep</source>
<translation>Während des Sweeps gingen Samples verloren</translation>
</message>
<message>
<source>Samples were dropped, or the recording is of another sweep</source>
<translation>Samples gingen verloren, oder die Aufnahme stammt von einem anderen Sweep</translation>
</message>
<message>
<source>%1: its timing marks are %2 ms out. Close other programs, avoid USB hubs and wireless links, and measure again.</source>
<translation>%1: Die Zeitmarken weichen um %2 ms ab. Schließen Sie andere Programme, meiden Sie USB-Hubs und Funkstrecken, und messen Sie erneut.</translation>
</message>
<message>
<source>The recording is of another sweep, or many of its samples were dropped. Give the very file that was played, or record it again.</source>
<translation>Die Aufnahme stammt von einem anderen Sweep, oder viele ihrer Samples gingen verloren. Geben Sie genau die abgespielte Datei an, oder nehmen Sie erneut auf.</translation>
</message>
<message>
<source>The timing marks after the sweep are missing, so the sound stopped, samples were dropped, or this is another sweep. Check the cables, and measure again.</source>
<translation>Die Zeitmarken nach dem Sweep fehlen: Der Ton brach ab, Samples gingen verloren, oder es ist ein anderer Sweep. Prüfen Sie die Kabel, und messen Sie erneut.</translation>
</message>
<message>
<source>The start of the sweep may be lost, and with it the bass: the timing marks before it were not heard. If a receiver is slow to wake, lengthen the wake-up signal.</source>
<translation>Der Anfang des Sweeps könnte fehlen, und mit ihm der Bass: Die Zeitmarken davor waren nicht zu hören. Wacht ein Receiver langsam auf, verlängern Sie das Aufwecksignal.</translation>
</message>
<message>
<source>The recording holds no timing marks, so clock drift was not removed. Record the whole file.</source>
<translation>Die Aufnahme enthält keine Zeitmarken, daher wurde die Taktdrift nicht entfernt. Nehmen Sie die ganze Datei auf.</translation>
</message>
<message>
<source>The sound is heavily distorted, so the amplifier, the loudspeaker or the input clips. Lower the level or the input gain, and measure again.</source>
<translation>Der Ton ist stark verzerrt; Verstärker, Lautsprecher oder Eingang übersteuern also. Senken Sie den Pegel oder die Eingangsverstärkung, und messen Sie erneut.</translation>
</message>
<message>
<source>The recording jumps %1 s into the sweep, so samples were probably dropped. Close other programs, and measure again.</source>
<translation>Die Aufnahme springt %1 s nach Beginn des Sweeps; wahrscheinlich gingen Samples verloren. Schließen Sie andere Programme, und messen Sie erneut.</translation>
</message>
<message>
<source>The sweep was interrupted near %1 Hz: the sound paused, or samples were dropped. Avoid wireless links, close other programs, and measure again.</source>
<translation>Der Sweep wurde nahe %1 Hz unterbrochen: Der Ton setzte aus, oder Samples gingen verloren. Meiden Sie Funkstrecken, schließen Sie andere Programme, und messen Sie erneut.</translation>
</message>
<message>
<source>A limiter or an automatic gain control has bent the response by %1 dB or more: the sweep does not agree with the probe before it. Switch that off in the recorder or the player, or play 10 dB quieter, and measure again.</source>
<translation>Ein Limiter oder eine Pegelautomatik hat den Frequenzgang um %1 dB oder mehr verbogen: Der Sweep passt nicht zum Prüfsignal davor. Schalten Sie das im Rekorder oder Player ab, oder spielen Sie 10 dB leiser, und messen Sie erneut.</translation>
</message>
<message>
<source>The recording misses the first %1 ms of the sweep, and so the bass. Start recording earlier.</source>
<translation>Der Aufnahme fehlen die ersten %1 ms des Sweeps und damit der Bass. Beginnen Sie früher mit der Aufnahme.</translation>
</message>
<message>
<source>The recording is cut off %1 ms before the sweep ends, so the treble is missing. Record a second longer than the sweep.</source>
<translation>Die Aufnahme bricht %1 ms vor dem Ende des Sweeps ab, daher fehlen die Höhen. Nehmen Sie eine Sekunde länger auf, als der Sweep dauert.</translation>
</message>
<message>
<source>The response does not fit the timing marks, so the recording is of another sweep, or the microphone moved. Give the very file that was played, or measure again.</source>
<translation>Die Antwort passt nicht zu den Zeitmarken: Die Aufnahme stammt von einem anderen Sweep, oder das Mikrofon hat sich bewegt. Geben Sie genau die abgespielte Datei an, oder messen Sie erneut.</translation>
</message>
<message>
<source>%1 is a frequency response, which does not tell how the sound dies away. Open an impulse response, or measure one.</source>
<translation>%1 ist ein Frequenzgang und sagt nichts darüber, wie der Schall abklingt. Öffnen oder messen Sie eine Impulsantwort.</translation>
</message>
<message>
<source>Complex smoothing needs one measurement with phase. Use power smoothing for %1.</source>
<translation>Komplexe Glättung braucht eine einzelne Messung mit Phase. Verwenden Sie für %1 die Leistungsglättung.</translation>
</message>
<message>
<source>%1 is doubtful. %2</source>
<translation>%1 ist zweifelhaft. %2</translation>
</message>
<message>
<source>"%1" is no band. Give two rising frequencies over a quarter of an octave apart, such as 30:16000.</source>
<translation>„%1“ ist kein Band. Geben Sie zwei steigende Frequenzen mit mehr als einer Vierteloktave Abstand an, etwa 30:16000.</translation>
</message>
<message>
<source>%1 to %2 Hz</source>
<translation>%1 bis %2 Hz</translation>
</message>
<message>
<source>Noise buries %1, which is not equalized.</source>
<translation>Rauschen verdeckt %1; dort wird nicht entzerrt.</translation>
</message>
<message>
<source>A sudden noise spoils %1, which is not equalized.</source>
<translation>Ein plötzliches Geräusch verdirbt %1; dort wird nicht entzerrt.</translation>
</message>
<message>
<source>A codec or a lower sample rate has cut off %1, which is not equalized.</source>
<translation>Ein Codec oder eine niedrigere Abtastrate hat %1 abgeschnitten; dort wird nicht entzerrt.</translation>
</message>
<message>
<source>The coherence is too low at %1, which is not equalized.</source>
<translation>Die Kohärenz ist bei %1 zu gering; dort wird nicht entzerrt.</translation>
</message>
<message>
<source>A sample rate of %1 Hz is not supported. Use a whole number from %2 to %3 Hz.</source>
<translation>Eine Abtastrate von %1 Hz wird nicht unterstützt. Verwenden Sie eine ganze Zahl von %2 bis %3 Hz.</translation>
</message>
<message>
<source>The frequencies in "%1" do not rise. Give the lowest first.</source>
<translation>Die Frequenzen in „%1“ steigen nicht. Geben Sie die tiefste zuerst an.</translation>
</message>
<message>
<source>"%1" is incomplete. Give one value, or values with frequencies between them, such as 6:500:3.</source>
<translation>„%1“ ist unvollständig. Geben Sie einen Wert an, oder Werte mit Frequenzen dazwischen, etwa 6:500:3.</translation>
</message>
<message>
<source>"%1" is incomplete. Give a level after each frequency, such as 20:4:200:0.</source>
<translation>„%1“ ist unvollständig. Geben Sie nach jeder Frequenz einen Pegel an, etwa 20:4:200:0.</translation>
</message>
<message>
<source>%1 has no phase, so its timing is unknown. Give an impulse response, or a frequency response with phase.</source>
<translation>%1 hat keine Phase, daher ist das Zeitverhalten unbekannt. Geben Sie eine Impulsantwort oder einen Frequenzgang mit Phase an.</translation>
</message>
<message>
<source>Tukey</source>
<translation>Tukey</translation>
</message>
<message>
<source>Rectangular</source>
<translation>Rechteck</translation>
</message>
<message>
<source>Hann</source>
<translation>Hann</translation>
</message>
<message>
<source>Blackman-Harris</source>
<translation>Blackman-Harris</translation>
</message>
<message>
<source>Gate, right (ms)</source>
<translation>Fenster rechts (ms)</translation>
</message>
<message>
<source>Ignore sound that comes more than this long after the first arrival. For a frequency response, the gate that it was made with</source>
<translation>Schall ignorieren, der mehr als so lange nach dem ersten Eintreffen kommt. Bei einem Frequenzgang das Fenster, mit dem er entstand</translation>
</message>
<message>
<source>Gate, left (ms)</source>
<translation>Fenster links (ms)</translation>
</message>
<message>
<source>With a gate: ignore sound that comes more than this long before the first arrival</source>
<translation>Mit einem Fenster: Schall ignorieren, der mehr als so lange vor der ersten Ankunft kommt</translation>
</message>
<message>
<source>Gate's shape</source>
<translation>Fensterform</translation>
</message>
<message>
<source>How the gate fades on each side. Tukey fades only its outer quarter; a softer one ripples less, and resolves less</source>
<translation>Wie das Fenster auf jeder Seite ausblendet. Tukey blendet nur das äußere Viertel aus; ein weicheres hat weniger Welligkeit und löst weniger auf</translation>
</message>
<message>
<source>FDW (cycles)</source>
<translation>FDW (Perioden)</translation>
</message>
<message>
<source>A frequency-dependent window (FDW) of N cycles: long in the bass, short in the treble</source>
<translation>Ein frequenzabhängiges Fenster (FDW) von N Perioden: lang im Bass, kurz in den Höhen</translation>
</message>
<message>
<source>gated to %1 ms</source>
<translation>auf %1 ms gefenstert</translation>
</message>
<message>
<source>FDW of %1 cycles</source>
<translation>FDW von %1 Perioden</translation>
</message>
<message>
<source>Cannot resample from %1 to %2 Hz: %3. Use one rate for both.</source>
<translation>Von %1 auf %2 Hz lässt sich nicht umrechnen: %3. Verwenden Sie für beide dieselbe Rate.</translation>
</message>
<message>
<source>Resampling failed: %1. Use a shorter recording.</source>
<translation>Das Umrechnen der Abtastrate ist gescheitert: %1. Verwenden Sie eine kürzere Aufnahme.</translation>
</message>
<message>
<source>%1 takes %2 measurements or more, not %3.</source>
<translation>%1 braucht mindestens %2 Messungen, nicht %3.</translation>
</message>
<message>
<source>%1 takes %2 measurement(s), not %3.</source>
<translation>%1 braucht %2 Messung(en), nicht %3.</translation>
</message>
<message>
<source>Of %1 and %2, only one is an impedance. Choose two of a kind.</source>
<translation>Von %1 und %2 ist nur eine eine Impedanz. Wählen Sie zwei derselben Art.</translation>
</message>
<message>
<source>%1 has no phase. Take its minimum phase first, or use a power average, an average in dB, a product, a quotient or a splice, which need none.</source>
<translation>%1 hat keine Phase. Bilden Sie zuerst die Minimalphase, oder nehmen Sie ein Leistungsmittel, ein Mittel in dB, ein Produkt, einen Quotienten oder eine Verbindung, die keine brauchen.</translation>
</message>
<message>
<source>%1 and %2 have no timing reference in common, so their phases do not compare. Measure them with one; or set the timing to common if they do share a time zero, or to arrivals to align them; or take a power average.</source>
<translation>%1 und %2 haben keine gemeinsame Zeitreferenz, daher sind ihre Phasen nicht vergleichbar. Messen Sie sie mit einer; oder stellen Sie den Zeitbezug auf gemeinsam, wenn sie denselben Zeitnullpunkt haben, oder auf Ankünfte, um sie auszurichten; oder nehmen Sie ein Leistungsmittel.</translation>
</message>
<message>
<source>%1 and %2 do not both cover %3 Hz. Splice them between %4 and %5 Hz.</source>
<translation>%1 und %2 decken nicht beide %3 Hz ab. Verbinden Sie sie zwischen %4 und %5 Hz.</translation>
</message>
<message>
<source>%1 and %2 share no frequencies. Choose measurements that overlap.</source>
<translation>%1 und %2 haben keine Frequenzen gemeinsam. Wählen Sie Messungen, die sich überlappen.</translation>
</message>
<message>
<source>Sum, A + B</source>
<translation>Summe, A + B</translation>
</message>
<message>
<source>Difference, A − B</source>
<translation>Differenz, A − B</translation>
</message>
<message>
<source>Product, A × B</source>
<translation>Produkt, A × B</translation>
</message>
<message>
<source>Quotient, A / B</source>
<translation>Quotient, A / B</translation>
</message>
<message>
<source>Power average</source>
<translation>Leistungsmittel</translation>
</message>
<message>
<source>Average in dB</source>
<translation>Mittel in dB</translation>
</message>
<message>
<source>Complex average</source>
<translation>Komplexes Mittel</translation>
</message>
<message>
<source>Gain, delay and polarity</source>
<translation>Verstärkung, Verzögerung und Polarität</translation>
</message>
<message>
<source>Splice, A below B</source>
<translation>Verbindung, A unter B</translation>
</message>
<message>
<source>As the takes tell</source>
<translation>Wie in den Messungen vermerkt</translation>
</message>
<message>
<source>They share a time zero</source>
<translation>Gemeinsamer Zeitnullpunkt</translation>
</message>
<message>
<source>Align their arrivals</source>
<translation>Ankünfte ausrichten</translation>
</message>
<message>
<source>Operation</source>
<translation>Operation</translation>
</message>
<message>
<source>What is made of the sources</source>
<translation>Was aus den Quellen gebildet wird</translation>
</message>
<message>
<source>For the last source, before the operation</source>
<translation>Für die letzte Quelle, vor der Operation</translation>
</message>
<message>
<source>For the last source, before the operation. A negative one brings it forward</source>
<translation>Für die letzte Quelle, vor der Operation. Ein negativer Wert zieht sie vor</translation>
</message>
<message>
<source>Invert the polarity</source>
<translation>Polarität umkehren</translation>
</message>
<message>
<source>What lays the sources on one time axis</source>
<translation>Was die Quellen auf eine Zeitachse legt</translation>
</message>
<message>
<source>For a quotient: where the divisor lies further than this below its peak, the result falls and does not rise</source>
<translation>Für einen Quotienten: Wo der Teiler weiter als dies unter seiner Spitze liegt, fällt das Ergebnis, statt zu steigen</translation>
</message>
<message>
<source>Splice at (Hz)</source>
<translation>Verbinden bei (Hz)</translation>
</message>
<message>
<source>The first source holds below this frequency, and the second above</source>
<translation>Unter dieser Frequenz gilt die erste Quelle, darüber die zweite</translation>
</message>
<message>
<source>Width (octaves)</source>
<translation>Breite (Oktaven)</translation>
</message>
<message>
<source>Over which a splice passes from one to the other</source>
<translation>Über die eine Verbindung von der einen zur anderen übergeht</translation>
</message>
<message>
<source>%1 below %2 Hz, %3 above</source>
<translation>%1 unter %2 Hz, %3 darüber</translation>
</message>
<message>
<source>Input %1 cannot be on both sides of the resistor. Choose another for one of them.</source>
<translation>Eingang %1 kann nicht auf beiden Seiten des Widerstands liegen. Wählen Sie für eine Seite einen anderen.</translation>
</message>
<message>
<source>Series resistor (ohms)</source>
<translation>Vorwiderstand (Ohm)</translation>
</message>
<message>
<source>Its exact value. About 100 suits a headphone output, and 10 an amplifier</source>
<translation>Sein genauer Wert. Etwa 100 passt zu einem Kopfhörerausgang, 10 zu einem Verstärker</translation>
</message>
<message>
<source>Input ahead of it</source>
<translation>Eingang davor</translation>
</message>
<message>
<source>The input between the output and the resistor</source>
<translation>Der Eingang zwischen Ausgang und Widerstand</translation>
</message>
<message>
<source>Input at the driver</source>
<translation>Eingang am Chassis</translation>
</message>
<message>
<source>The input between the resistor and the driver</source>
<translation>Der Eingang zwischen Widerstand und Chassis</translation>
</message>
<message>
<source>Known resistor (ohms)</source>
<translation>Bekannter Widerstand (Ohm)</translation>
</message>
<message>
<source>The exact value of the one that calibrates the jig</source>
<translation>Der genaue Wert dessen, der den Aufbau kalibriert</translation>
</message>
<message>
<source>The input ahead of the resistor hears no sweep or noise. Check its channel and its cable.</source>
<translation>Der Eingang vor dem Widerstand hört weder Sweep noch Rauschen. Prüfen Sie seinen Kanal und sein Kabel.</translation>
</message>
<message>
<source>The voltage across the driver is higher than that ahead of the resistor. Swap the two inputs, or give them the same gain.</source>
<translation>Die Spannung am Chassis ist höher als die vor dem Widerstand. Tauschen Sie die beiden Eingänge, oder geben Sie ihnen dieselbe Verstärkung.</translation>
</message>
<message>
<source>The two inputs hear different things. Check that both are wired to the resistor, and that neither is a microphone.</source>
<translation>Die beiden Eingänge hören Verschiedenes. Prüfen Sie, dass beide am Widerstand liegen und keiner ein Mikrofon ist.</translation>
</message>
<message>
<source>The open calibration was not made with open leads. Take the driver off, and measure it again.</source>
<translation>Die Leerlaufkalibrierung entstand nicht mit offenen Leitungen. Nehmen Sie das Chassis ab, und messen Sie sie erneut.</translation>
</message>
<message>
<source>The short calibration has over 2 ohms. Join the two leads, and measure it again.</source>
<translation>Die Kurzschlusskalibrierung hat über 2 Ohm. Verbinden Sie die beiden Leitungen, und messen Sie sie erneut.</translation>
</message>
<message>
<source>The known resistor reads %1 ohms, not %2. Check its value, and that of the series resistor.</source>
<translation>Der bekannte Widerstand zeigt %1 Ohm, nicht %2. Prüfen Sie seinen Wert und den des Vorwiderstands.</translation>
</message>
<message>
<source>%1 shows no resonance between %2 and %3 Hz. Measure the driver alone, from an octave below its resonance.</source>
<translation>%1 zeigt keine Resonanz zwischen %2 und %3 Hz. Messen Sie das Chassis allein, ab einer Oktave unter seiner Resonanz.</translation>
</message>
<message>
<source>%1 has peaks at %2 and %3 Hz, as in a vented box. For the driver's own figures, measure it in free air.</source>
<translation>%1 hat Spitzen bei %2 und %3 Hz, wie in einer Bassreflexbox. Für die Werte des Chassis messen Sie es in Freiluft.</translation>
</message>
<message>
<source>%1 does not look like a driver's impedance. Check the wiring, and the resistor's value.</source>
<translation>%1 sieht nicht wie die Impedanz eines Chassis aus. Prüfen Sie die Verkabelung und den Wert des Widerstands.</translation>
</message>
<message>
<source>A driver's model misses %1 by %2%, so its figures are rough.</source>
<translation>Das Modell eines Chassis verfehlt %1 um %2%, daher sind seine Werte grob.</translation>
</message>
<message>
<source>The added mass has not lowered the resonance: it is at %1 Hz, and at %2 Hz in free air. Give the free air first, or add more.</source>
<translation>Die Zusatzmasse hat die Resonanz nicht gesenkt: Sie liegt bei %1 Hz, in Freiluft bei %2 Hz. Geben Sie die Freiluftmessung zuerst an, oder nehmen Sie mehr Masse.</translation>
</message>
<message>
<source>The resonance has moved by less than 15%, so Vas is rough. Add more mass, or use a smaller box.</source>
<translation>Die Resonanz hat sich um weniger als 15% verschoben, daher ist Vas grob. Nehmen Sie mehr Masse oder ein kleineres Gehäuse.</translation>
</message>
<message>
<source>The box has not raised the resonance: it is at %1 Hz, and at %2 Hz in free air. Give the free air first, or seal the box.</source>
<translation>Das Gehäuse hat die Resonanz nicht angehoben: Sie liegt bei %1 Hz, in Freiluft bei %2 Hz. Geben Sie die Freiluftmessung zuerst an, oder dichten Sie das Gehäuse ab.</translation>
</message>
<message>
<source>Added mass (g)</source>
<translation>Zusatzmasse (g)</translation>
</message>
<message>
<source>The second impedance was measured with this much on the cone</source>
<translation>Die zweite Impedanz wurde mit so viel auf der Membran gemessen</translation>
</message>
<message>
<source>Sealed box (l)</source>
<translation>Geschl. Gehäuse (l)</translation>
</message>
<message>
<source>Or in an empty sealed box of this net volume</source>
<translation>Oder in einem leeren geschlossenen Gehäuse mit diesem Nettovolumen</translation>
</message>
<message>
<source>To the middle of the surround. Vas by added mass needs it</source>
<translation>Bis zur Mitte der Sicke. Vas mit Zusatzmasse braucht ihn</translation>
</message>
<message>
<source>Re (ohms)</source>
<translation>Re (Ohm)</translation>
</message>
<message>
<source>The voice coil's resistance, from a meter. Otherwise it is fitted</source>
<translation>Der Widerstand der Schwingspule, vom Messgerät. Sonst wird er angepasst</translation>
</message>
<message>
<source>Say how %1 was measured: give either the added mass or the volume of the box.</source>
<translation>Geben Sie an, wie %1 gemessen wurde: entweder die Zusatzmasse oder das Volumen des Gehäuses.</translation>
</message>
<message>
<source>The first sweep is this much quieter than the level, and the last is at it</source>
<translation>Der erste Sweep ist so viel leiser als der Pegel, der letzte erreicht ihn</translation>
</message>
<message>
<source>Step (dB)</source>
<translation>Schritt (dB)</translation>
</message>
<message>
<source>From one sweep to the next. A limit can be passed by as much</source>
<translation>Von einem Sweep zum nächsten. Eine Grenze kann um ebenso viel überschritten werden</translation>
</message>
<message>
<source>Stop at THD (%)</source>
<translation>Stopp bei THD (%)</translation>
</message>
<message>
<source>No louder sweep follows one that distorts more than this anywhere in its band</source>
<translation>Auf einen Sweep, der irgendwo in seinem Band stärker verzerrt, folgt kein lauterer</translation>
</message>
<message>
<source>Stop at compression (dB)</source>
<translation>Stopp bei Kompression (dB)</translation>
</message>
<message>
<source>Nor one that falls short of the first by more than this</source>
<translation>Auch nicht auf einen, der um mehr als dies hinter dem ersten zurückbleibt</translation>
</message>
<message>
<source>Stop below (dB SPL)</source>
<translation>Stopp unter (dB SPL)</translation>
</message>
<message>
<source>No sweep follows that would be louder than this at the microphone, which must be calibrated</source>
<translation>Es folgt kein Sweep, der am Mikrofon lauter wäre; es muss kalibriert sein</translation>
</message>
<message>
<source>Stopped at %1 dBFS: the THD is %2% at %3 Hz.</source>
<translation>Bei %1 dBFS angehalten: Die THD beträgt %2% bei %3 Hz.</translation>
</message>
<message>
<source>Stopped at %1 dBFS: the compression is %2 dB at %3 Hz.</source>
<translation>Bei %1 dBFS angehalten: Die Kompression beträgt %2 dB bei %3 Hz.</translation>
</message>
<message>
<source>Stopped at %1 dBFS: the next sweep would pass %2 dB SPL.</source>
<translation>Bei %1 dBFS angehalten: Der nächste Sweep würde %2 dB SPL überschreiten.</translation>
</message>
<message>
<source>Stopped at %1 dBFS: the next sweep would clip the input. Lower its gain to go further.</source>
<translation>Bei %1 dBFS angehalten: Der nächste Sweep würde den Eingang übersteuern. Senken Sie seine Verstärkung, um weiterzugehen.</translation>
</message>
<message>
<source>There is no trace to keep yet. Let it run for two seconds.</source>
<translation>Es gibt noch keine Kurve zum Behalten. Lassen Sie es zwei Sekunden laufen.</translation>
</message>
<message>
<source>The measured sound does not follow the reference, so there is nothing to keep. Check the channels and the level, and find the delay.</source>
<translation>Der gemessene Schall folgt der Referenz nicht, daher gibt es nichts zu behalten. Prüfen Sie Kanäle und Pegel, und suchen Sie die Verzögerung.</translation>
</message>
<message>
<source>Averaging (s)</source>
<translation>Mittelung (s)</translation>
</message>
<message>
<source>Short follows a knob at once, and long is calmer. Off never forgets</source>
<translation>Kurz folgt einem Regler sofort, lang ist ruhiger. Aus vergisst nie</translation>
</message>
<message>
<source>The resolution of the curves. A trace that is kept has all detail</source>
<translation>Die Auflösung der Kurven. Eine behaltene Kurve hat alle Details</translation>
</message>
<message>
<source>Blank below coherence</source>
<translation>Ausblenden unter Kohärenz</translation>
</message>
<message>
<source>Hides the curves where less than this share of the sound follows the reference</source>
<translation>Blendet die Kurven aus, wo weniger als dieser Anteil des Schalls der Referenz folgt</translation>
</message>
<message>
<source>By which the reference is held back, so that the phase is that of the loudspeaker</source>
<translation>Um die die Referenz zurückgehalten wird, damit die Phase die des Lautsprechers ist</translation>
</message>
<message>
<source>Also runs the adaptive filter of Horváth and Bank, which follows changes sooner</source>
<translation>Lässt auch das adaptive Filter von Horváth und Bank laufen, das Änderungen schneller folgt</translation>
</message>
<message>
<source>All seven structures</source>
<translation>Alle sieben Strukturen</translation>
</message>
<message>
<source>Lets the paper's other structures adapt beside it</source>
<translation>Lässt die anderen Strukturen des Artikels daneben adaptieren</translation>
</message>
<message>
<source>%1 is too long for arithmetic. Gate it first.</source>
<translation>%1 ist zum Rechnen zu lang. Fenstern Sie es zuerst.</translation>
</message>
<message>
<source>%1 leaves no level that can be shown: its sources cancel, or lie too far apart.</source>
<translation>%1 ergibt keinen darstellbaren Pegel: Seine Quellen löschen sich aus oder liegen zu weit auseinander.</translation>
</message>
<message>
<source>%1 is an impedance, which cannot be equalized. Choose a frequency response.</source>
<translation>%1 ist eine Impedanz, die sich nicht entzerren lässt. Wählen Sie einen Frequenzgang.</translation>
</message>
<message>
<source>This would be another kind of curve. Calculate it as a new one.</source>
<translation>Das wäre eine andere Art von Kurve. Berechnen Sie sie als neue.</translation>
</message>
</context>
</TS>
