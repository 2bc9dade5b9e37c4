<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<extra-origin>Model-translated, and not reviewed by a native speaker.</extra-origin>
<context>
<name>Polewright</name>
<message>
<source>Crossover</source>
<translation>Coupure</translation>
</message>
<message>
<source>The drivers' phases</source>
<translation>Les phases des haut-parleurs</translation>
</message>
<message>
<source>Step response</source>
<translation>Réponse à l’échelon</translation>
</message>
<message>
<source>The crossovers</source>
<translation>Les coupures</translation>
</message>
<message>
<source>%1 Hz</source>
<translation>%1 Hz</translation>
</message>
<message>
<source>Predicted decay</source>
<translation>Décroissance prévue</translation>
</message>
<message>
<source>Before</source>
<translation>Avant</translation>
</message>
<message>
<source>After</source>
<translation>Après</translation>
</message>
<message>
<source>Off</source>
<translation>Désactivé</translation>
</message>
<message>
<source>Minimum</source>
<translation>Minimale</translation>
</message>
<message>
<source>Magnitude only</source>
<translation>Module seul</translation>
</message>
<message>
<source>Mixed</source>
<translation>Mixte</translation>
</message>
<message>
<source>Preset</source>
<translation>Préréglage</translation>
</message>
<message>
<source>Sets the target and every setting here to a starting point</source>
<translation>Ramène la cible et tous ces réglages à un point de départ</translation>
</message>
<message>
<source>None</source>
<translation>Aucun</translation>
</message>
<message>
<source>Octaves</source>
<translation>Octaves</translation>
</message>
<message>
<source>Automatic</source>
<translation>Automatique</translation>
</message>
<message>
<source>1/6, then 1/3</source>
<translation>1/6, puis 1/3</translation>
</message>
<message>
<source>Any player</source>
<translation>Tout lecteur</translation>
</message>
<message>
<source>Device</source>
<translation>Appareil</translation>
</message>
<message>
<source>Sets the kind and number of filters, their ranges and the rate, and the export with them</source>
<translation>Fixe le type et le nombre de filtres, leurs plages et la fréquence d'échantillonnage, ainsi que l'export</translation>
</message>
<message>
<source>Off axis</source>
<translation>Hors axe</translation>
</message>
<message>
<source>Directivity</source>
<translation>Directivité</translation>
</message>
<message>
<source>Loudspeaker</source>
<translation>Enceinte</translation>
</message>
<message>
<source>View</source>
<translation>Vue</translation>
</message>
<message>
<source>As designed</source>
<translation>Telle que calculée</translation>
</message>
<message>
<source>%1, as measured</source>
<translation>%1, tel que mesuré</translation>
</message>
<message>
<source>Horizontal</source>
<translation>Horizontal</translation>
</message>
<message>
<source>Vertical</source>
<translation>Vertical</translation>
</message>
<message>
<source>The axis</source>
<translation>L’axe</translation>
</message>
<message>
<source>The window</source>
<translation>La fenêtre d’écoute</translation>
</message>
<message>
<source>Window and power</source>
<translation>Fenêtre et puissance</translation>
</message>
<message>
<source>All three</source>
<translation>Les trois</translation>
</message>
<message>
<source>Room equalizer</source>
<translation>Égaliseur de pièce</translation>
</message>
<message>
<source>A finished equalizer for the inputs, in front of the crossovers</source>
<translation>Un égaliseur déjà calculé pour les entrées, avant les coupures</translation>
</message>
<message>
<source>From a file…</source>
<translation>D’un fichier…</translation>
</message>
<message>
<source>%1 takes the mean error from %2 to %3 dB, between %4 and %5 Hz.</source>
<translation>%1 ramène l’erreur moyenne de %2 à %3 dB, entre %4 et %5 Hz.</translation>
</message>
<message>
<source>It needs a preamp of %1 dB.</source>
<translation>Il faut un préampli de %1 dB.</translation>
</message>
<message>
<source>It needs no preamp.</source>
<translation>Aucun préampli n’est nécessaire.</translation>
</message>
<message>
<source>This measurement is simulated.</source>
<translation>Cette mesure est simulée.</translation>
</message>
<message>
<source>%1 loudspeakers</source>
<translation>%1 enceintes</translation>
</message>
<message>
<source>Saved %1, for %2. Set your player's preamp to %3 dB.</source>
<translation>%1 est enregistré, pour %2. Réglez le préampli de votre lecteur sur %3 dB.</translation>
</message>
<message>
<source>%1: trim %2 dB, delay %3 ms.</source>
<translation>%1 : ajustement %2 dB, retard %3 ms.</translation>
</message>
<message>
<source>Views of the design</source>
<translation>Vues de la correction</translation>
</message>
<message>
<source>Pin</source>
<translation>Épingler</translation>
</message>
<message>
<source>Save coefficients…</source>
<translation>Enregistrer les coefficients…</translation>
</message>
<message>
<source>Equalize</source>
<translation>Égaliser</translation>
</message>
<message>
<source>Methods</source>
<translation>Méthodes</translation>
</message>
<message>
<source>Result</source>
<translation>Résultat</translation>
</message>
<message>
<source>Move poles</source>
<translation>Déplacer les pôles</translation>
</message>
<message>
<source>Sections</source>
<translation>Sections</translation>
</message>
<message>
<source>Poles and zeros</source>
<translation>Pôles et zéros</translation>
</message>
<message>
<source>Coefficients</source>
<translation>Coefficients</translation>
</message>
<message>
<source>How many?</source>
<translation>Combien ?</translation>
</message>
<message>
<source>Whole system</source>
<translation>Système entier</translation>
</message>
<message>
<source>Design the subwoofers together</source>
<translation>Concevoir les caissons ensemble</translation>
</message>
<message>
<source>Together they can even out every seat, which one equalizer for each cannot</source>
<translation>Ensemble, ils peuvent égaliser chaque place, ce qu’un égaliseur par caisson ne peut pas</translation>
</message>
<message>
<source>Keeps this design as it is, to see and hear it beside later ones</source>
<translation>Conserve cette correction telle quelle, pour la voir et l’entendre à côté des suivantes</translation>
</message>
<message>
<source>Saving…</source>
<translation>Enregistrement…</translation>
</message>
<message>
<source>Edit filters</source>
<translation>Modifier les filtres</translation>
</message>
<message>
<source>Each driver is brought to its crossover's slopes, and all are refined on their sum.</source>
<translation>Chaque haut-parleur est amené aux pentes de sa coupure, et tous sont affinés sur leur somme.</translation>
</message>
<message>
<source>The bass of all outputs is designed together, for the sum at every seat.</source>
<translation>Le grave de toutes les sorties est calculé ensemble, pour la somme à chaque place.</translation>
</message>
<message>
<source>Each method spends the same number of filters in its own way. Keep the one that is chosen, or choose another under Methods.</source>
<translation>Chaque méthode emploie le même nombre de filtres à sa façon. Gardez celle qui est choisie, ou prenez-en une autre sous Méthodes.</translation>
</message>
<message>
<source>Next: the result</source>
<translation>Suivant : le résultat</translation>
</message>
<message>
<source>Next: listen</source>
<translation>Suivant : écouter</translation>
</message>
<message>
<source>That is by itself: it is then refined with the others, under Whole system.</source>
<translation>Cela vaut pour lui seul : il est ensuite affiné avec les autres, sous « Système entier ».</translation>
</message>
<message>
<source>That is by itself: its bass is then designed anew with the others, under Whole system.</source>
<translation>Cela vaut pour elle seule : son grave est ensuite recalculé avec les autres, sous « Système entier ».</translation>
</message>
<message>
<source>Pin %1: %2</source>
<translation>Épingle %1 : %2</translation>
</message>
<message>
<source>Pinned. It stays in the table and the plots, and can be heard and exported.</source>
<translation>Épinglée. Elle reste dans le tableau et les graphiques, et peut être écoutée et exportée.</translation>
</message>
<message>
<source>Polewright filter file (*.json)</source>
<translation>Fichier de filtre Polewright (*.json)</translation>
</message>
<message>
<source>The parallel filter as a table (*.csv)</source>
<translation>Le filtre parallèle en tableau (*.csv)</translation>
</message>
<message>
<source>Save coefficients</source>
<translation>Enregistrer les coefficients</translation>
</message>
<message>
<source>equalizer</source>
<translation>egaliseur</translation>
</message>
<message>
<source>Add</source>
<translation>Ajouter</translation>
</message>
<message>
<source>Remove</source>
<translation>Retirer</translation>
</message>
<message>
<source>Optimize the rest</source>
<translation>Optimiser le reste</translation>
</message>
<message>
<source>%1 Hz, %2 dB, Q %3</source>
<translation>%1 Hz, %2 dB, Q %3</translation>
</message>
<message>
<source>The width of the chosen filter</source>
<translation>La largeur du filtre choisi</translation>
</message>
<message>
<source>Parametric filters</source>
<translation>Filtres paramétriques</translation>
</message>
<message>
<source>Optimizing the rest</source>
<translation>Optimisation du reste</translation>
</message>
<message>
<source>Adds a filter where the largest error is</source>
<translation>Ajoute un filtre là où l'erreur est la plus grande</translation>
</message>
<message>
<source>Finds the best values for the filters that are on and not locked</source>
<translation>Cherche les meilleures valeurs pour les filtres actifs et non verrouillés</translation>
</message>
<message>
<source>Drag a filter's circle for its frequency and gain, and the small ones beside it for its Q.</source>
<translation>Faites glisser le cercle d'un filtre pour sa fréquence et son gain, les petits à côté pour son Q.</translation>
</message>
<message>
<source>There is room for %1 filters. Remove one first.</source>
<translation>Il y a de la place pour %1 filtres. Retirez-en un d'abord.</translation>
</message>
<message numerus="yes">
<source>%n filter(s), mean error %1 dB</source>
<translation>
<numerusform>%n filtre, erreur moyenne %1 dB</numerusform>
<numerusform>%n filtres, erreur moyenne %1 dB</numerusform>
</translation>
</message>
<message>
<source>"%1" is not a number.</source>
<translation>« %1 » n'est pas un nombre.</translation>
</message>
<message>
<source>On</source>
<translation>Actif</translation>
</message>
<message>
<source>Type</source>
<translation>Type</translation>
</message>
<message>
<source>Frequency (Hz)</source>
<translation>Fréquence (Hz)</translation>
</message>
<message>
<source>Gain (dB)</source>
<translation>Gain (dB)</translation>
</message>
<message>
<source>Q</source>
<translation>Q</translation>
</message>
<message>
<source>Locked</source>
<translation>Verrouillé</translation>
</message>
<message>
<source>Optimizing the rest leaves it as it is</source>
<translation>L'optimisation du reste le laisse tel quel</translation>
</message>
<message>
<source>The sections run side by side and add up with their phases, so a section's peak can make a dip in the sum.</source>
<translation>Les sections fonctionnent en parallèle et s’additionnent avec leurs phases : la bosse d’une section peut donc creuser la somme.</translation>
</message>
<message>
<source>Spread out the bass</source>
<translation>Étaler le grave</translation>
</message>
<message>
<source>Warps the plane so that 1 kHz lies at the top of the circle</source>
<translation>Déforme le plan pour placer 1 kHz en haut du cercle</translation>
</message>
<message>
<source>Poles inside the circle are stable. Zeros inside it mean minimum phase.</source>
<translation>Les pôles à l’intérieur du cercle sont stables. Des zéros à l’intérieur signifient une phase minimale.</translation>
</message>
<message>
<source>The zeros of so long an FIR part are left out.</source>
<translation>Les zéros d’une partie FIR aussi longue ne sont pas affichés.</translation>
</message>
<message>
<source>Error against sections</source>
<translation>Erreur selon le nombre de sections</translation>
</message>
<message>
<source>Trying other numbers of sections</source>
<translation>Essai d’autres nombres de sections</translation>
</message>
<message>
<source>Where a curve levels off, more sections gain nothing: the limits and the seats decide what is left.</source>
<translation>Là où une courbe s’aplatit, ajouter des sections n’apporte rien : les limites et les places décident de ce qui reste.</translation>
</message>
<message>
<source>The sum at every seat</source>
<translation>La somme à chaque place</translation>
</message>
<message>
<source>Inverted</source>
<translation>Inversée</translation>
</message>
<message>
<source>Output</source>
<translation>Sortie</translation>
</message>
<message>
<source>Delay (ms)</source>
<translation>Retard (ms)</translation>
</message>
<message>
<source>Crossover (Hz)</source>
<translation>Coupure (Hz)</translation>
</message>
<message>
<source>Polarity</source>
<translation>Polarité</translation>
</message>
<message>
<source>The design keeps a locked value, and chooses the others</source>
<translation>Le calcul garde une valeur verrouillée et choisit les autres</translation>
</message>
<message>
<source>Gains and delays count from those of %1. What you change is locked, and the equalizers and all else are designed anew around it. For more or less bass, change the target.</source>
<translation>Les gains et les retards se comptent à partir de ceux de %1. Ce que vous modifiez est verrouillé, et les égaliseurs et tout le reste sont recalculés en conséquence. Pour plus ou moins de grave, modifiez la cible.</translation>
</message>
<message>
<source>Choose which methods are shown</source>
<translation>Choisir les méthodes affichées</translation>
</message>
<message>
<source>Its rank, and its mean distance from the correction that the limits allow</source>
<translation>Son rang, et son écart moyen à la correction que les limites permettent</translation>
</message>
<message>
<source>Change any method's poles or filters in the third tab, or choose this and type poles.</source>
<translation>Modifiez les pôles ou filtres d'une méthode dans le troisième onglet, ou choisissez ceci et saisissez des pôles.</translation>
</message>
<message>
<source>failed</source>
<translation>échec</translation>
</message>
<message numerus="yes">
<source>%n section(s)</source>
<translation>
<numerusform>%n section</numerusform>
<numerusform>%n sections</numerusform>
</translation>
</message>
<message>
<source>Comparison of the methods</source>
<translation>Comparaison des méthodes</translation>
</message>
<message>
<source>Method</source>
<translation>Méthode</translation>
</message>
<message>
<source>Fit (dB)</source>
<translation>Ajustement (dB)</translation>
</message>
<message>
<source>Error (dB)</source>
<translation>Erreur (dB)</translation>
</message>
<message>
<source>RMS error</source>
<translation>Erreur RMS</translation>
</message>
<message>
<source>Preamp (dB)</source>
<translation>Préampli (dB)</translation>
</message>
<message>
<source>Seats (dB)</source>
<translation>Places (dB)</translation>
</message>
<message>
<source>Others (dB)</source>
<translation>Autres (dB)</translation>
</message>
<message>
<source>Own settings</source>
<translation>Réglages propres</translation>
</message>
<message>
<source>The mean distance from the correction that the limits allow. Lower is better</source>
<translation>L’écart moyen à la correction que les limites permettent. Plus bas est meilleur</translation>
</message>
<message>
<source>The mean distance from the target. Lower is better</source>
<translation>L’écart moyen à la cible. Plus il est faible, mieux c’est</translation>
</message>
<message>
<source>The error of level and phase together, where the target is 1</source>
<translation>L’erreur de niveau et de phase réunis, la cible valant 1</translation>
</message>
<message>
<source>How far the volume must come down so that the boosts cannot clip</source>
<translation>De combien le volume doit baisser pour que les amplifications n’écrêtent pas</translation>
</message>
<message>
<source>The error at each measured seat by itself, on average</source>
<translation>L’erreur à chaque place mesurée, prise seule, en moyenne</translation>
</message>
<message>
<source>The error to expect at seats that were not measured</source>
<translation>L’erreur à prévoir aux places non mesurées</translation>
</message>
<message>
<source>Remove this equalizer</source>
<translation>Retirer cet égaliseur</translation>
</message>
<message>
<source>Misses</source>
<translation>Écarts</translation>
</message>
<message>
<source>Overlaid</source>
<translation>Superposées</translation>
</message>
<message>
<source>Stacked</source>
<translation>Empilées</translation>
</message>
<message>
<source>The chosen one, large</source>
<translation>La méthode choisie, en grand</translation>
</message>
<message>
<source>Side by side, in one plot, or one below the other</source>
<translation>Côte à côte, dans un seul graphique, ou l’une sous l’autre</translation>
</message>
<message>
<source>Places</source>
<translation>Emplacements</translation>
</message>
<message>
<source>Keep only the chosen places</source>
<translation>Ne garder que les emplacements choisis</translation>
</message>
<message>
<source>Rank the places</source>
<translation>Classer les emplacements</translation>
</message>
<message>
<source>Subwoofers that you have</source>
<translation>Caissons dont vous disposez</translation>
</message>
<message>
<source>Removes the other subwoofers from the system. Undo brings them back</source>
<translation>Retire les autres caissons du système. Annuler les rétablit</translation>
</message>
<message>
<source>Where should the subwoofers stand? Describe each place that you could use as a subwoofer, and measure one there. Every combination is then designed, and ranked by its result.</source>
<translation>Où placer les caissons ? Décrivez chaque emplacement possible comme un caisson, et mesurez-en un à cet endroit. Chaque combinaison est alors calculée, puis classée selon son résultat.</translation>
</message>
<message>
<source>Ranking the places</source>
<translation>Classement des emplacements</translation>
</message>
<message>
<source>%1 Hz, Q %2</source>
<translation>%1 Hz, Q %2</translation>
</message>
<message>
<source>Poles</source>
<translation>Pôles</translation>
</message>
<message>
<source>Drag a pole sideways to move it, and upward to narrow it. A double click adds one, and a right click removes one. With the keyboard: Space, the arrows, Plus and Delete.</source>
<translation>Faites glisser un pôle de côté pour le déplacer, et vers le haut pour le resserrer. Un double clic en ajoute un, un clic droit en retire un. Au clavier : Espace, les flèches, Plus et Suppr.</translation>
</message>
<message numerus="yes">
<source>%n section(s), mean error %1 dB</source>
<translation>
<numerusform>%n section, erreur moyenne %1 dB</numerusform>
<numerusform>%n sections, erreur moyenne %1 dB</numerusform>
</translation>
</message>
<message>
<source>The result in words</source>
<translation>Le résultat en toutes lettres</translation>
</message>
<message>
<source>Changing it makes it your own, under Manual</source>
<translation>Une modification en fait votre propre réglage, sous Manuelle</translation>
</message>
<message>
<source>Start from</source>
<translation>Partir de</translation>
</message>
<message>
<source>Predicted sum</source>
<translation>Somme prévue</translation>
</message>
<message>
<source>What each output is set to</source>
<translation>Les réglages de chaque sortie</translation>
</message>
<message>
<source>All seats</source>
<translation>Toutes les places</translation>
</message>
<message>
<source>Views of the system</source>
<translation>Vues du système</translation>
</message>
<message>
<source>Sum</source>
<translation>Somme</translation>
</message>
<message>
<source>Offsets</source>
<translation>Décalages</translation>
</message>
<message>
<source>By hand</source>
<translation>À la main</translation>
</message>
<message>
<source>Trade-off</source>
<translation>Compromis</translation>
</message>
<message>
<source>Decay</source>
<translation>Décroissance</translation>
</message>
<message>
<source>Placement</source>
<translation>Placement</translation>
</message>
<message>
<source>Input</source>
<translation>Entrée</translation>
</message>
<message>
<source>Seat</source>
<translation>Place</translation>
</message>
<message>
<source>Predicting the sums</source>
<translation>Prévision des sommes</translation>
</message>
<message>
<source>Angle</source>
<translation>Angle</translation>
</message>
<message>
<source>All angles</source>
<translation>Tous les angles</translation>
</message>
<message>
<source>Playing together</source>
<translation>Jouant ensemble</translation>
</message>
<message>
<source>Evenness against lost output</source>
<translation>Régularité contre niveau perdu</translation>
</message>
<message>
<source>How even the bass is</source>
<translation>Régularité du grave</translation>
</message>
<message>
<source>Output to spend (dB)</source>
<translation>Niveau à sacrifier (dB)</translation>
</message>
<message>
<source>Takes the design that does best at the measured seats and at those left out</source>
<translation>Prend le calcul qui réussit le mieux aux places mesurées et à celles laissées de côté</translation>
</message>
<message>
<source>Louder</source>
<translation>Plus fort</translation>
</message>
<message>
<source>More even</source>
<translation>Plus régulier</translation>
</message>
<message>
<source>All %1 channels are exported. Furthest from the design, or with the least headroom:</source>
<translation>Les %1 canaux sont exportés. Le plus éloigné du calcul, ou celui qui a le moins de marge :</translation>
</message>
<message>
<source>The equalizer as exported</source>
<translation>L’égaliseur tel qu’exporté</translation>
</message>
<message>
<source>The export's difference from the design</source>
<translation>L’écart entre l’export et la correction</translation>
</message>
<message>
<source>Export</source>
<translation>Exporter</translation>
</message>
<message>
<source>The plots show the equalizer as your player's arithmetic will run it, preamp included.</source>
<translation>Les graphiques montrent l’égaliseur tel que le calculera votre lecteur, préampli compris.</translation>
</message>
<message>
<source>Equalizer</source>
<translation>Égaliseur</translation>
</message>
<message>
<source>Your design, or one that you pinned or imported</source>
<translation>Votre correction, ou une que vous avez épinglée ou importée</translation>
</message>
<message>
<source>The adopted method</source>
<translation>La méthode choisie</translation>
</message>
<message>
<source>To load it</source>
<translation>Pour le charger</translation>
</message>
<message>
<source>Working out the export</source>
<translation>Calcul de l’export</translation>
</message>
<message>
<source>Export…</source>
<translation>Exporter…</translation>
</message>
<message>
<source>Export %1…</source>
<translation>Exporter %1…</translation>
</message>
<message>
<source>Working it out…</source>
<translation>Calcul en cours…</translation>
</message>
<message>
<source>All files (*)</source>
<translation>Tous les fichiers (*)</translation>
</message>
<message>
<source>Replace %1?</source>
<translation>Remplacer %1 ?</translation>
</message>
<message>
<source>Wrote %1. Load it as told above, and save the project to keep your measurements.</source>
<translation>%1 est écrit. Chargez-le comme indiqué ci-dessus, et enregistrez le projet pour garder vos mesures.</translation>
</message>
<message>
<source>Use on this computer…</source>
<translation>Utiliser sur cet ordinateur…</translation>
</message>
<message>
<source>Shows what it would change, and then puts the equalizer into the player, with a backup</source>
<translation>Montre ce qui changerait, puis place l’égaliseur dans le lecteur, avec une sauvegarde</translation>
</message>
<message>
<source>Takes the equalizer out of the player, and puts its files back as they were</source>
<translation>Retire l’égaliseur du lecteur et remet ses fichiers en l’état</translation>
</message>
<message>
<source>Setting up the player</source>
<translation>Configuration du lecteur</translation>
</message>
<message>
<source>Remove from %1…</source>
<translation>Retirer de %1…</translation>
</message>
<message>
<source>The configuration that CamillaDSP runs</source>
<translation>La configuration qu’exécute CamillaDSP</translation>
</message>
<message>
<source>Use it in %1</source>
<translation>L’utiliser dans %1</translation>
</message>
<message>
<source>Install</source>
<translation>Installer</translation>
</message>
<message>
<source>Remove it from %1</source>
<translation>Le retirer de %1</translation>
</message>
<message>
<source>Put %1 back as it was.</source>
<translation>Remettre %1 en l’état.</translation>
</message>
<message>
<source>%1, custom</source>
<translation>%1, autre appareil</translation>
</message>
<message>
<source>Your player</source>
<translation>Votre lecteur</translation>
</message>
<message>
<source>The program or the device that will run the equalizer</source>
<translation>Le programme ou l’appareil qui fera tourner l’égaliseur</translation>
</message>
<message>
<source>The values to type in</source>
<translation>Les valeurs à saisir</translation>
</message>
<message>
<source>All filters</source>
<translation>Tous les filtres</translation>
</message>
<message>
<source>%1 (minimum phase)</source>
<translation>%1 (phase minimale)</translation>
</message>
<message>
<source>One reversed</source>
<translation>Un inversé</translation>
</message>
<message>
<source>Targets</source>
<translation>Cibles</translation>
</message>
<message>
<source>Phase (degrees)</source>
<translation>Phase (degrés)</translation>
</message>
<message>
<source>Time (ms)</source>
<translation>Temps (ms)</translation>
</message>
<message>
<source>Step (% of the peak)</source>
<translation>Échelon (% de la crête)</translation>
</message>
<message>
<source>Measured together</source>
<translation>Mesurés ensemble</translation>
</message>
<message>
<source>Their sum, with the offset</source>
<translation>Leur somme, avec le décalage</translation>
</message>
<message>
<source>Merged</source>
<translation>Fusionnée</translation>
</message>
<message>
<source>Far field</source>
<translation>Champ lointain</translation>
</message>
<message>
<source>Cone</source>
<translation>Membrane</translation>
</message>
<message>
<source>Port</source>
<translation>Évent</translation>
</message>
<message>
<source>It ends after %1 ms, and so is valid from %2 Hz up.</source>
<translation>Elle se termine après %1 ms et vaut donc à partir de %2 Hz.</translation>
</message>
<message>
<source>Gated at %1 ms, and so valid from %2 Hz up.</source>
<translation>Fenêtré à %1 ms, donc valable à partir de %2 Hz.</translation>
</message>
<message>
<source>the average is level-matched</source>
<translation>la moyenne est alignée en niveau</translation>
</message>
<message>
<source>These lie up to %1 dB apart. Check that they are of one loudspeaker.</source>
<translation>Ces mesures s’écartent jusqu’à %1 dB. Vérifiez qu’elles viennent d’une même enceinte.</translation>
</message>
<message>
<source>%1 is a frequency response without phase. Only its minimum phase is known.</source>
<translation>%1 est une réponse en fréquence sans phase. Seule sa phase minimale est connue.</translation>
</message>
<message>
<source>A delay of %1 ms is taken out.</source>
<translation>Un retard de %1 ms est retiré.</translation>
</message>
<message>
<source>Group delay (ms)</source>
<translation>Retard de groupe (ms)</translation>
</message>
<message>
<source>Level (dB below the peak)</source>
<translation>Niveau (dB sous la crête)</translation>
</message>
<message>
<source>Amplitude (% of the peak)</source>
<translation>Amplitude (% de la crête)</translation>
</message>
<message>
<source>Time after the arrival (ms)</source>
<translation>Temps après l’arrivée (ms)</translation>
</message>
<message>
<source>Mains</source>
<translation>Enceinte principale</translation>
</message>
<message>
<source>Subwoofer</source>
<translation>Caisson</translation>
</message>
<message>
<source>Sum as it is</source>
<translation>Somme actuelle</translation>
</message>
<message>
<source>Level (%1)</source>
<translation>Niveau (%1)</translation>
</message>
<message>
<source>the first slice, and fainter that after %1 ms</source>
<translation>la première tranche, et plus pâle celle après %1 ms</translation>
</message>
<message>
<source>the time to fall by 20 dB</source>
<translation>le temps pour chuter de 20 dB</translation>
</message>
<message>
<source>RT60 (s)</source>
<translation>RT60 (s)</translation>
</message>
<message>
<source>These are means over the positions.</source>
<translation>Ce sont des moyennes sur les positions.</translation>
</message>
<message>
<source>Modes</source>
<translation>Modes</translation>
</message>
<message>
<source>No resonance stands out between 15 and 250 Hz.</source>
<translation>Aucune résonance ne ressort entre 15 et 250 Hz.</translation>
</message>
<message>
<source>The decay is the time to fall by 60 dB. The level is that of the mode alone, over the octave around it.</source>
<translation>La décroissance est le temps pour chuter de 60 dB. Le niveau est celui du mode seul, par rapport à l’octave qui l’entoure.</translation>
</message>
<message>
<source>Target</source>
<translation>Cible</translation>
</message>
<message>
<source>%1 (ours)</source>
<translation>%1 (la nôtre)</translation>
</message>
<message>
<source>Mean error (dB)</source>
<translation>Erreur moyenne (dB)</translation>
</message>
<message>
<source>dB</source>
<translation>dB</translation>
</message>
<message>
<source>Miss (dB)</source>
<translation>Écart (dB)</translation>
</message>
<message>
<source>Miss, %1 dB apart</source>
<translation>Écart, décalé de %1 dB</translation>
</message>
<message>
<source>Level, %1 dB apart</source>
<translation>Niveau, décalé de %1 dB</translation>
</message>
<message>
<source>Miss of the wanted correction, in dB against Hz</source>
<translation>Écart à la correction voulue, en dB selon les Hz</translation>
</message>
<message>
<source>%1 dB</source>
<translation>%1 dB</translation>
</message>
<message>
<source>No vertical angle was measured. Add some to the system, and measure them.</source>
<translation>Aucun angle vertical n’a été mesuré. Ajoutez-en au système, et mesurez-les.</translation>
</message>
<message>
<source>No horizontal angle was measured. Add some to the system, and measure them.</source>
<translation>Aucun angle horizontal n’a été mesuré. Ajoutez-en au système, et mesurez-les.</translation>
</message>
<message>
<source>The curves of CTA-2034 take horizontal and vertical angles. Add the other plane to the system, and measure it.</source>
<translation>Les courbes CTA-2034 demandent des angles horizontaux et verticaux. Ajoutez l’autre plan au système, et mesurez-le.</translation>
</message>
<message>
<source>Listening window</source>
<translation>Fenêtre d’écoute</translation>
</message>
<message>
<source>Vertical angle (degrees)</source>
<translation>Angle vertical (degrés)</translation>
</message>
<message>
<source>Horizontal angle (degrees)</source>
<translation>Angle horizontal (degrés)</translation>
</message>
<message>
<source>On axis</source>
<translation>Dans l’axe</translation>
</message>
<message>
<source>Early reflections</source>
<translation>Premières réflexions</translation>
</message>
<message>
<source>Sound power</source>
<translation>Puissance acoustique</translation>
</message>
<message>
<source>Estimated in a room</source>
<translation>Estimation dans une pièce</translation>
</message>
<message>
<source>Sound power by the standard's table</source>
<translation>Puissance selon la table de la norme</translation>
</message>
<message>
<source>Directivity index (dB)</source>
<translation>Indice de directivité (dB)</translation>
</message>
<message>
<source>%1 cannot be drawn, since this build has no SVG. End it in .png or .pdf.</source>
<translation>%1 ne peut pas être dessiné, car cette version n'a pas de SVG. Choisissez .png ou .pdf.</translation>
</message>
<message>
<source>%1 names no format that can be drawn. End it in .png, .svg or .pdf.</source>
<translation>%1 ne désigne aucun format de dessin. Terminez le nom par .png, .svg ou .pdf.</translation>
</message>
<message>
<source>%1. The limits leave %2 dB of error; below is what each fit misses</source>
<translation>%1. Les limites laissent %2 dB d’erreur ; ci-dessous, ce que manque chaque ajustement</translation>
</message>
<message>
<source>in the same colours</source>
<translation>dans les mêmes couleurs</translation>
</message>
<message>
<source>%1 dB from the prediction</source>
<translation>à %1 dB de la prévision</translation>
</message>
<message>
<source>Through the equalizer</source>
<translation>À travers l’égaliseur</translation>
</message>
<message>
<source>FIR part</source>
<translation>Partie FIR</translation>
</message>
<message>
<source>Real part</source>
<translation>Partie réelle</translation>
</message>
<message>
<source>Imaginary part</source>
<translation>Partie imaginaire</translation>
</message>
<message>
<source>Zeros</source>
<translation>Zéros</translation>
</message>
<message>
<source>Noise floor</source>
<translation>Bruit de fond</translation>
</message>
<message>
<source>THD</source>
<translation>DHT</translation>
</message>
<message>
<source>Level</source>
<translation>Niveau</translation>
</message>
<message>
<source>Frequency response (SPL)</source>
<translation>Réponse en fréquence (SPL)</translation>
</message>
<message>
<source>Peaks are notes that boom or glare, and dips are notes that go missing. Where the positions disagree, no equalizer suits them all.</source>
<translation>Les bosses sont des notes qui ronflent ou agressent, les creux des notes qui manquent. Là où les positions divergent, aucun égaliseur ne convient à toutes.</translation>
</message>
<message>
<source>Phase</source>
<translation>Phase</translation>
</message>
<message>
<source>When each frequency arrives, within its own cycle. The time of flight is taken out.</source>
<translation>Le moment où chaque fréquence arrive, dans sa propre période. Le temps de trajet est retiré.</translation>
</message>
<message>
<source>Unwrapped phase</source>
<translation>Phase déroulée</translation>
</message>
<message>
<source>The phase without its jumps. The steeper it falls, the later those frequencies come.</source>
<translation>La phase sans ses sauts. Plus elle descend vite, plus ces fréquences arrivent tard.</translation>
</message>
<message>
<source>Minimum phase</source>
<translation>Phase minimale</translation>
</message>
<message>
<source>The part of the phase that follows from the level. An equalizer mends it along with the level.</source>
<translation>La part de la phase qui découle du niveau. Un égaliseur la corrige en même temps que le niveau.</translation>
</message>
<message>
<source>Excess phase</source>
<translation>Excès de phase</translation>
</message>
<message>
<source>What crossovers and reflections add to the minimum phase. Where it is flat, an equalizer works best.</source>
<translation>Ce que les filtres de l’enceinte et les réflexions ajoutent à la phase minimale. Là où il est plat, un égaliseur agit le mieux.</translation>
</message>
<message>
<source>Group delay</source>
<translation>Retard de groupe</translation>
</message>
<message>
<source>How late each frequency comes. Peaks in the bass are resonances, and spikes are cancellations.</source>
<translation>Le retard de chaque fréquence. Les bosses dans le grave sont des résonances, les pics étroits des annulations.</translation>
</message>
<message>
<source>Time</source>
<translation>Temps</translation>
</message>
<message>
<source>Impulse and gates</source>
<translation>Impulsion et fenêtre</translation>
</message>
<message>
<source>The direct sound comes first, and the reflections follow. Drag the gates: every view and the equalizer come from what lies between them.</source>
<translation>Le son direct arrive d’abord, puis les réflexions. Faites glisser les bornes : toutes les vues et l’égaliseur reposent sur ce qui se trouve entre elles.</translation>
</message>
<message>
<source>Shows the polarity, and in which order the drivers set in.</source>
<translation>Montre la polarité, et l’ordre dans lequel les haut-parleurs démarrent.</translation>
</message>
<message>
<source>Energy-time curve (ETC)</source>
<translation>Courbe énergie-temps (ETC)</translation>
</message>
<message>
<source>Each spike is a reflection. It has travelled 34 cm further for each millisecond that it is late.</source>
<translation>Chaque pic est une réflexion. Elle a parcouru 34 cm de plus par milliseconde de retard.</translation>
</message>
<message>
<source>Waterfall</source>
<translation>Cascade spectrale</translation>
</message>
<message>
<source>The sound dies away from the back to the front. A ridge that runs forward is a note that rings on.</source>
<translation>Le son s’éteint de l’arrière vers l’avant. Une crête qui avance est une note qui traîne.</translation>
</message>
<message>
<source>Spectrogram</source>
<translation>Spectrogramme</translation>
</message>
<message>
<source>Time runs upward, and lighter is louder. A tall flame is a note that rings on.</source>
<translation>Le temps monte, et plus clair signifie plus fort. Une haute flamme est une note qui traîne.</translation>
</message>
<message>
<source>Room</source>
<translation>Pièce</translation>
</message>
<message>
<source>Reverberation (RT60)</source>
<translation>Réverbération (RT60)</translation>
</message>
<message>
<source>How long the room rings in each band, after ISO 3382. Living rooms mostly lie between 0.3 and 0.6 s.</source>
<translation>Combien de temps la pièce résonne dans chaque bande, selon l’ISO 3382. Un salon se situe en général entre 0,3 et 0,6 s.</translation>
</message>
<message>
<source>Room modes</source>
<translation>Modes de la pièce</translation>
</message>
<message>
<source>Bass notes at which the room resonates. An equalizer tames them well, since they are peaks.</source>
<translation>Les notes graves auxquelles la pièce résonne. Un égaliseur les maîtrise bien, car ce sont des bosses.</translation>
</message>
<message>
<source>Quality</source>
<translation>Qualité</translation>
</message>
<message>
<source>Noise floor (SNR)</source>
<translation>Bruit de fond (SNR)</translation>
</message>
<message>
<source>The response can be trusted where it lies well above the noise. Shaded frequencies are not usable.</source>
<translation>La réponse est fiable là où elle dépasse nettement le bruit. Les fréquences grisées sont inutilisables.</translation>
</message>
<message>
<source>Distortion (THD)</source>
<translation>Distorsion (THD)</translation>
</message>
<message>
<source>Overtones that the loudspeaker adds. No equalizer removes them, and a boost makes them worse.</source>
<translation>Les harmoniques qu’ajoute l’enceinte. Aucun égaliseur ne les retire, et une amplification les aggrave.</translation>
</message>
<message>
<source>Shaded bands are not usable at one position or more.</source>
<translation>Les bandes grisées sont inutilisables à une position au moins.</translation>
</message>
<message>
<source>This is %1.</source>
<translation>Il s’agit de %1.</translation>
</message>
<message>
<source>The first %1 positions are shown.</source>
<translation>Les %1 premières positions sont affichées.</translation>
</message>
<message>
<source>smoothed to 1/%1 octave</source>
<translation>lissé au 1/%1 d’octave</translation>
</message>
<message>
<source>There is no view "%1". Choose one of: %2.</source>
<translation>Il n’y a pas de vue « %1 ». Choisissez parmi : %2.</translation>
</message>
<message>
<source>Impedance (Ω)</source>
<translation>Impédance (Ω)</translation>
</message>
<message>
<source>Impedance</source>
<translation>Impédance</translation>
</message>
<message>
<source>The peak is the driver's resonance, and the rise its coil. A vented box has two peaks.</source>
<translation>Le pic est la résonance du haut-parleur, et la montée sa bobine. Une enceinte bass-reflex a deux pics.</translation>
</message>
<message>
<source>Phase of the impedance</source>
<translation>Phase de l’impédance</translation>
</message>
<message>
<source>Where it is far from 0 and the impedance is low, an amplifier works hardest.</source>
<translation>Là où elle s’éloigne de 0 et où l’impédance est basse, l’amplificateur est le plus sollicité.</translation>
</message>
<message>
<source>Adaptive Kautz filter</source>
<translation>Filtre de Kautz adaptatif</translation>
</message>
<message>
<source>Coherence</source>
<translation>Cohérence</translation>
</message>
<message>
<source>Compression (dB)</source>
<translation>Compression (dB)</translation>
</message>
<message>
<source>THD (%)</source>
<translation>THD (%)</translation>
</message>
<message>
<source>what falls as the level rises is noise</source>
<translation>ce qui baisse quand le niveau monte est du bruit</translation>
</message>
<message>
<source>Time (s)</source>
<translation>Temps (s)</translation>
</message>
<message>
<source>Only the current one of several headphones is designed. Choose it in the list first.</source>
<translation>Parmi plusieurs casques, seul le casque actuel est calculé. Choisissez-le d’abord dans la liste.</translation>
</message>
<message>
<source>A prediction has no noise and no distortion of its own.</source>
<translation>Une prévision n’a ni bruit ni distorsion propres.</translation>
</message>
<message>
<source>impulse responses without a gate of their own: %1</source>
<translation>réponses impulsionnelles sans fenêtre propre : %1</translation>
</message>
<message>
<source>level-matched</source>
<translation>aligné en niveau</translation>
</message>
<message>
<source>timed from the first to arrive</source>
<translation>à partir de la première arrivée</translation>
</message>
<message>
<source>each from its own arrival</source>
<translation>chacune à partir de sa propre arrivée</translation>
</message>
<message>
<source>%1, predicted</source>
<translation>%1, prévu</translation>
</message>
<message>
<source>%1, target</source>
<translation>%1, cible</translation>
</message>
<message>
<source>Impedances and sound have views of their own.</source>
<translation>Les impédances et le son ont des vues distinctes.</translation>
</message>
<message>
<source>There is too little memory for it.</source>
<translation>La mémoire ne suffit pas.</translation>
</message>
<message>
<source>This view leaves out %1 curve(s). %2</source>
<translation>Cette vue omet %1 courbe(s). %2</translation>
</message>
<message>
<source>%1 was not measured with Polewright's sweep, so its noise and distortion are unknown. Show its level, or measure it.</source>
<translation>%1 n’a pas été mesuré avec le balayage de Polewright : son bruit et sa distorsion sont inconnus. Affichez son niveau, ou mesurez-le.</translation>
</message>
<message>
<source>The distortion of %1 is unknown. It takes a logarithmic sweep of over an octave that stands clear of the noise.</source>
<translation>La distorsion de %1 est inconnue. Il faut un balayage logarithmique de plus d’une octave, nettement au-dessus du bruit.</translation>
</message>
<message>
<source>Distortion (%)</source>
<translation>Distorsion (%)</translation>
</message>
<message>
<source>Harmonic %1</source>
<translation>Harmonique %1</translation>
</message>
<message>
<source>Positions</source>
<translation>Positions</translation>
</message>
<message>
<source>Spread</source>
<translation>Dispersion</translation>
</message>
<message>
<source>Average</source>
<translation>Moyenne</translation>
</message>
<message>
<source>Now</source>
<translation>En direct</translation>
</message>
<message>
<source>Bypass</source>
<translation>Sans égaliseur</translation>
</message>
<message>
<source>Measured through the equalizer</source>
<translation>Mesuré à travers l’égaliseur</translation>
</message>
<message>
<source>Predicted</source>
<translation>Prévu</translation>
</message>
<message>
<source>%1 as exported</source>
<translation>%1 à l’export</translation>
</message>
<message>
<source>Design</source>
<translation>Correction</translation>
</message>
<message>
<source>%1, less the design</source>
<translation>%1, moins la correction</translation>
</message>
<message>
<source>Difference (dB)</source>
<translation>Écart (dB)</translation>
</message>
<message>
<source>At the measured seats</source>
<translation>Aux places mesurées</translation>
</message>
<message>
<source>At a seat left out</source>
<translation>À une place laissée de côté</translation>
</message>
<message>
<source>Untouched</source>
<translation>Sans traitement</translation>
</message>
<message>
<source>Each by itself</source>
<translation>Chacune à part</translation>
</message>
<message>
<source>Output lost (dB)</source>
<translation>Niveau perdu (dB)</translation>
</message>
<message>
<source>This design</source>
<translation>Ce calcul</translation>
</message>
<message>
<source>An impulse response of %1 s at %2 Hz</source>
<translation>Une réponse impulsionnelle de %1 s à %2 Hz</translation>
</message>
<message>
<source>A frequency response of %1 points</source>
<translation>Une réponse en fréquence de %1 points</translation>
</message>
<message>
<source>An impedance</source>
<translation>Une impédance</translation>
</message>
<message>
<source>Simulated</source>
<translation>Simulée</translation>
</message>
<message>
<source>Its own gate: %1</source>
<translation>Fenêtre propre : %1</translation>
</message>
<message>
<source>Weight %1</source>
<translation>Poids %1</translation>
</message>
<message>
<source>Output %1 of %2</source>
<translation>Sortie %1 de %2</translation>
</message>
<message>
<source>Input %1 of %2</source>
<translation>Entrée %1 de %2</translation>
</message>
<message>
<source>Played at %1 dBFS</source>
<translation>Jouée à %1 dBFS</translation>
</message>
<message>
<source>Timed by a loopback</source>
<translation>Calée sur un bouclage</translation>
</message>
<message>
<source>Timed by an acoustic reference</source>
<translation>Calée sur une référence acoustique</translation>
</message>
<message>
<source>Usable from %1 to %2 Hz</source>
<translation>Utilisable de %1 à %2 Hz</translation>
</message>
<message>
<source>Calibrated by %1</source>
<translation>Étalonnée par %1</translation>
</message>
<message>
<source>Notes: %1</source>
<translation>Notes : %1</translation>
</message>
<message>
<source>Measured on %1, at %2.</source>
<translation>Mesuré le %1, à %2.</translation>
</message>
<message>
<source>This verified an earlier design, and not the present one.</source>
<translation>Ceci a vérifié une correction antérieure, et non l’actuelle.</translation>
</message>
<message>
<source>Measuring the simulated demo room…</source>
<translation>Mesure de la pièce de démonstration simulée…</translation>
</message>
<message>
<source>Left (simulated)</source>
<translation>Gauche (simulation)</translation>
</message>
<message>
<source>Right (simulated)</source>
<translation>Droite (simulation)</translation>
</message>
<message>
<source>%1 (simulated)</source>
<translation>%1 (simulation)</translation>
</message>
<message>
<source>Reading files</source>
<translation>Lecture des fichiers</translation>
</message>
<message>
<source>adding measurements</source>
<translation>ajout de mesures</translation>
</message>
<message>
<source>In all, %1 files could not be read.</source>
<translation>En tout, %1 fichiers n’ont pas pu être lus.</translation>
</message>
<message>
<source>Imported %1: %2.</source>
<translation>%1 est importé : %2.</translation>
</message>
<message>
<source>%1 names a file outside its folder:
%2
Read that too?</source>
<translation>%1 nomme un fichier hors de son dossier :
%2
Le lire aussi ?</translation>
</message>
<message>
<source>Import an equalizer</source>
<translation>Importer un égaliseur</translation>
</message>
<message>
<source>Sample rate</source>
<translation>Fréquence d’échantillonnage</translation>
</message>
<message>
<source>The file does not tell the rate that its biquads are made for, in Hz.
Most miniDSPs run at 96000.</source>
<translation>Le fichier n’indique pas la fréquence, en Hz, pour laquelle ses biquads sont faits.
La plupart des miniDSP tournent à 96000.</translation>
</message>
<message>
<source>Of %1, the first of %2 channels was read. For another, use File, Open with options.</source>
<translation>De %1, le premier des %2 canaux a été lu. Pour un autre, utilisez Fichier, Ouvrir avec des options.</translation>
</message>
<message>
<source>Is this right?</source>
<translation>Est-ce correct ?</translation>
</message>
<message>
<source>This is how %1 is understood. Correct it here if need be.</source>
<translation>Voici comment %1 est compris. Corrigez-le ici au besoin.</translation>
</message>
<message>
<source>Deconvolve this recording…</source>
<translation>Déconvoluer cet enregistrement…</translation>
</message>
<message>
<source>Asks for the sweep that was played, and makes the measurement</source>
<translation>Demande le balayage qui a été joué, et établit la mesure</translation>
</message>
<message>
<source>Curve or channel</source>
<translation>Courbe ou canal</translation>
</message>
<message>
<source>The file holds several, of which one is read</source>
<translation>Le fichier en contient plusieurs, dont une seule est lue</translation>
</message>
<message>
<source>Point: 1.5</source>
<translation>Point : 1.5</translation>
</message>
<message>
<source>Comma: 1,5</source>
<translation>Virgule : 1,5</translation>
</message>
<message>
<source>Another curve</source>
<translation>Une autre courbe</translation>
</message>
<message>
<source>No</source>
<translation>Non</translation>
</message>
<message>
<source>This does not die away like an impulse response. It is a sweep, its recording, music or noise.</source>
<translation>Cela ne s'éteint pas comme une réponse impulsionnelle. C'est un balayage, son enregistrement, de la musique ou du bruit.</translation>
</message>
<message>
<source>They are one</source>
<translation>C'est la même</translation>
</message>
<message>
<source>Takes all these files for the positions of one loudspeaker</source>
<translation>Prend tous ces fichiers pour les positions d'une seule enceinte</translation>
</message>
<message>
<source>What is %1 a measurement of?</source>
<translation>De quoi %1 est-il la mesure ?</translation>
</message>
<message>
<source>By their names, the files are of %1 loudspeakers: %2. What was measured?</source>
<translation>D'après leurs noms, les fichiers concernent %1 enceintes : %2. Qu'a-t-on mesuré ?</translation>
</message>
<message>
<source>&amp;New project</source>
<translation>&amp;Nouveau projet</translation>
</message>
<message>
<source>&amp;Save project</source>
<translation>&amp;Enregistrer le projet</translation>
</message>
<message>
<source>Save project &amp;as…</source>
<translation>Enregistrer le projet &amp;sous…</translation>
</message>
<message>
<source>No&amp;tes…</source>
<translation>No&amp;tes…</translation>
</message>
<message>
<source>Restore</source>
<translation>Restaurer</translation>
</message>
<message>
<source>Discard…</source>
<translation>Abandonner…</translation>
</message>
<message numerus="yes">
<source>Polewright ended with unsaved work on %1: %2, with %n measurement(s).</source>
<translation>
<numerusform>Polewright s’est arrêté le %1 avec un travail non enregistré : %2, avec %n mesure.</numerusform>
<numerusform>Polewright s’est arrêté le %1 avec un travail non enregistré : %2, avec %n mesures.</numerusform>
</translation>
</message>
<message>
<source>a new project</source>
<translation>un nouveau projet</translation>
</message>
<message>
<source>Discard</source>
<translation>Abandonner</translation>
</message>
<message>
<source>Delete the unsaved work for good?</source>
<translation>Supprimer définitivement le travail non enregistré ?</translation>
</message>
<message>
<source>Unsaved work</source>
<translation>Travail non enregistré</translation>
</message>
<message>
<source>This project has changes that are not saved. Save them first?</source>
<translation>Ce projet comporte des modifications non enregistrées. Les enregistrer d’abord ?</translation>
</message>
<message>
<source>Save the project</source>
<translation>Enregistrer le projet</translation>
</message>
<message>
<source>Polewright project (*.pwproj)</source>
<translation>Projet Polewright (*.pwproj)</translation>
</message>
<message>
<source>Changed elsewhere</source>
<translation>Modifié ailleurs</translation>
</message>
<message>
<source>%1 was changed by another window or program since it was opened here. Replacing it loses those changes.</source>
<translation>%1 a été modifié par une autre fenêtre ou un autre programme depuis son ouverture ici. Le remplacer fait perdre ces modifications.</translation>
</message>
<message>
<source>Save under another name…</source>
<translation>Enregistrer sous un autre nom…</translation>
</message>
<message>
<source>Replace it</source>
<translation>Le remplacer</translation>
</message>
<message>
<source>Notes</source>
<translation>Notes</translation>
</message>
<message>
<source>Kept in the project: the room, the set-up, what you heard.</source>
<translation>Conservées dans le projet : la pièce, l’installation, ce que vous avez entendu.</translation>
</message>
<message>
<source>Open &amp;recent</source>
<translation>Fichiers &amp;récents</translation>
</message>
<message>
<source>%1 and %2 more</source>
<translation>%1 et %2 de plus</translation>
</message>
<message>
<source>Clear the list</source>
<translation>Vider la liste</translation>
</message>
<message>
<source>Writing the report</source>
<translation>Rédaction du rapport</translation>
</message>
<message>
<source>report</source>
<translation>rapport</translation>
</message>
<message>
<source>Write a report</source>
<translation>Rédiger un rapport</translation>
</message>
<message>
<source>Document (*.pdf)</source>
<translation>Document (*.pdf)</translation>
</message>
<message>
<source>Equalizer report</source>
<translation>Rapport d’égalisation</translation>
</message>
<message>
<source>Wrote %1.</source>
<translation>%1 est écrit.</translation>
</message>
<message>
<source>The subwoofer with the mains</source>
<translation>Le caisson avec l’enceinte principale</translation>
</message>
<message>
<source>The one to delay, invert or turn up</source>
<translation>Celui qu’il faut retarder, inverser ou monter</translation>
</message>
<message>
<source>The loudspeaker that it hands over to</source>
<translation>L’enceinte à laquelle il passe le relais</translation>
</message>
<message>
<source>Position</source>
<translation>Position</translation>
</message>
<message>
<source>The spot at which the two are to sum best</source>
<translation>L’endroit où les deux doivent le mieux s’additionner</translation>
</message>
<message>
<source>Finds the delay, the polarity and the level with which a subwoofer sums best with the mains. Measure each by itself, from one spot and with a timing reference.</source>
<translation>Trouve le retard, la polarité et le niveau avec lesquels un caisson s’additionne le mieux à l’enceinte principale. Mesurez chacun seul, du même endroit et avec une référence de temps.</translation>
</message>
<message>
<source>Analysing</source>
<translation>Analyse</translation>
</message>
<message>
<source>This takes two loudspeakers. Measure or open the subwoofer and one of the mains, and choose them on the right.</source>
<translation>Il faut deux enceintes. Mesurez ou ouvrez le caisson et une enceinte principale, puis choisissez-les à droite.</translation>
</message>
<message>
<source>The subwoofer's position is %1.</source>
<translation>La position du caisson est %1.</translation>
</message>
<message>
<source>Inspect</source>
<translation>Examiner</translation>
</message>
<message>
<source>Kinds of view</source>
<translation>Types de vue</translation>
</message>
<message>
<source>Next: choose a target</source>
<translation>Suivant : choisir une cible</translation>
</message>
<message>
<source>Save for another program…</source>
<translation>Enregistrer pour un autre logiciel…</translation>
</message>
<message>
<source>Writes the chosen position, or the average of all, unsmoothed: as text that REW reads, or as WAV</source>
<translation>Écrit la position choisie, ou la moyenne de toutes, sans lissage : en texte lisible par REW, ou en WAV</translation>
</message>
<message>
<source>Also with the equalizer</source>
<translation>Aussi avec l’égaliseur</translation>
</message>
<message>
<source>Show</source>
<translation>Afficher</translation>
</message>
<message>
<source>The ways to look at this</source>
<translation>Les façons de regarder ceci</translation>
</message>
<message>
<source>All of them over each other, or one alone</source>
<translation>Toutes superposées, ou une seule</translation>
</message>
<message>
<source>Adds a second plot: what you would measure through the adopted method's design</source>
<translation>Ajoute un second graphique : ce que vous mesureriez à travers la correction de la méthode choisie</translation>
</message>
<message>
<source>The first</source>
<translation>La première</translation>
</message>
<message>
<source>All</source>
<translation>Toutes</translation>
</message>
<message>
<source>The room's figures</source>
<translation>Les valeurs de la pièce</translation>
</message>
<message>
<source>The level between the gates</source>
<translation>Le niveau dans la fenêtre</translation>
</message>
<message>
<source>%1, with the equalizer</source>
<translation>%1, avec l’égaliseur</translation>
</message>
<message>
<source>As measured</source>
<translation>Tel que mesuré</translation>
</message>
<message>
<source>Gated</source>
<translation>Fenêtré</translation>
</message>
<message>
<source>With the equalizer</source>
<translation>Avec l’égaliseur</translation>
</message>
<message>
<source>With the equalizer: %1</source>
<translation>Avec l’égaliseur : %1</translation>
</message>
<message>
<source>Open a response…</source>
<translation>Ouvrir une réponse…</translation>
</message>
<message>
<source>Take the current loudspeaker</source>
<translation>Prendre l’enceinte actuelle</translation>
</message>
<message>
<source>Open coefficients…</source>
<translation>Ouvrir des coefficients…</translation>
</message>
<message>
<source>Open a table of paths…</source>
<translation>Ouvrir une table de trajets…</translation>
</message>
<message>
<source>Take the project's loudspeakers</source>
<translation>Prendre les enceintes du projet</translation>
</message>
<message>
<source>Plays its first 30 seconds, with the devices and the level of the Measure page</source>
<translation>Joue ses 30 premières secondes, avec les appareils et le niveau de la page Mesurer</translation>
</message>
<message>
<source>Play and record music…</source>
<translation>Jouer et enregistrer…</translation>
</message>
<message>
<source>Play and record a sweep</source>
<translation>Jouer et enregistrer un balayage</translation>
</message>
<message>
<source>Stop</source>
<translation>Arrêter</translation>
</message>
<message>
<source>Open what was played…</source>
<translation>Ouvrir ce qui a été joué…</translation>
</message>
<message>
<source>Open its recording…</source>
<translation>Ouvrir son enregistrement…</translation>
</message>
<message>
<source>Choose the music</source>
<translation>Choisir la musique</translation>
</message>
<message>
<source>Lab</source>
<translation>Labo</translation>
</message>
<message>
<source>The lab's tools</source>
<translation>Les outils du labo</translation>
</message>
<message>
<source>Add as a loudspeaker</source>
<translation>Ajouter comme enceinte</translation>
</message>
<message>
<source>Save the filter file…</source>
<translation>Enregistrer le filtre…</translation>
</message>
<message>
<source>Working in the lab</source>
<translation>Travail au labo</translation>
</message>
<message>
<source>Reading and writing</source>
<translation>Lecture et écriture</translation>
</message>
<message>
<source>The whole response that was found, to equalize like any measurement</source>
<translation>Toute la réponse trouvée, à égaliser comme toute mesure</translation>
</message>
<message>
<source>Listen</source>
<translation>Écouter</translation>
</message>
<message>
<source>Measured with music</source>
<translation>Mesuré en musique</translation>
</message>
<message>
<source>It is in the list now. Go on with Inspect or Equalize.</source>
<translation>Elle est maintenant dans la liste. Continuez avec Examiner ou Égaliser.</translation>
</message>
<message>
<source>Play</source>
<translation>Lire</translation>
</message>
<message>
<source>Gain at %1 Hz</source>
<translation>Gain à %1 Hz</translation>
</message>
<message>
<source>A</source>
<translation>A</translation>
</message>
<message>
<source>One of the two that you compare</source>
<translation>L’un des deux que vous comparez</translation>
</message>
<message>
<source>B</source>
<translation>B</translation>
</message>
<message>
<source>The other one</source>
<translation>L’autre</translation>
</message>
<message>
<source>Trials</source>
<translation>Essais</translation>
</message>
<message>
<source>More trials can prove a smaller difference</source>
<translation>Plus d’essais peuvent prouver une différence plus faible</translation>
</message>
<message>
<source>Can you really hear it? In each trial, X is secretly A or B. Switch as often as you like, and say which. The score comes at the end.</source>
<translation>L’entendez-vous vraiment ? À chaque essai, X est secrètement A ou B. Basculez autant que vous voulez, puis dites lequel. Le score vient à la fin.</translation>
</message>
<message>
<source>X is %1</source>
<translation>X est %1</translation>
</message>
<message>
<source>%1 has no design yet. Wait for it, or choose another.</source>
<translation>%1 n’a pas encore de correction. Attendez-la, ou choisissez autre chose.</translation>
</message>
<message>
<source>%1 cannot be played. %2</source>
<translation>%1 ne peut pas être joué. %2</translation>
</message>
<message>
<source>A and B are the same. Choose two different ones.</source>
<translation>A et B sont identiques. Choisissez-en deux différents.</translation>
</message>
<message>
<source>Give up</source>
<translation>Abandonner le test</translation>
</message>
<message>
<source>Start the test</source>
<translation>Lancer le test</translation>
</message>
<message>
<source>Trial %1 of %2</source>
<translation>Essai %1 sur %2</translation>
</message>
<message>
<source>Through the measured room</source>
<translation>À travers la pièce mesurée</translation>
</message>
<message>
<source>All are equally loud, so that none wins by its level. The number keys switch too.</source>
<translation>Tous sont aussi forts, pour qu’aucun ne gagne par son niveau. Les touches numériques basculent aussi.</translation>
</message>
<message>
<source>For headphones: you hear your loudspeakers and your room, as measured at the first position</source>
<translation>Au casque : vous entendez vos enceintes et votre pièce, telles que mesurées à la première position</translation>
</message>
<message>
<source>On the left</source>
<translation>À gauche</translation>
</message>
<message>
<source>The loudspeaker whose equalizer the left channel gets</source>
<translation>L’enceinte dont le canal gauche reçoit l’égaliseur</translation>
</message>
<message>
<source>On the right</source>
<translation>À droite</translation>
</message>
<message>
<source>The loudspeaker whose equalizer the right channel gets</source>
<translation>L’enceinte dont le canal droit reçoit l’égaliseur</translation>
</message>
<message>
<source>The equalizers are off. The crossovers stay on</source>
<translation>Les égaliseurs sont désactivés. Les filtres de coupure restent actifs</translation>
</message>
<message>
<source>%1 (cannot be played)</source>
<translation>%1 (lecture impossible)</translation>
</message>
<message>
<source>Until there is a design, you hear the system without equalizers.</source>
<translation>Tant qu’il n’y a pas de correction, vous entendez le système sans égaliseurs.</translation>
</message>
<message>
<source>Ways to listen</source>
<translation>Façons d’écouter</translation>
</message>
<message>
<source>Compare</source>
<translation>Comparer</translation>
</message>
<message>
<source>Blind test</source>
<translation>À l’aveugle</translation>
</message>
<message>
<source>Verify</source>
<translation>Vérifier</translation>
</message>
<message>
<source>The equalizer that is heard</source>
<translation>L’égaliseur que l’on entend</translation>
</message>
<message>
<source>Measure through the equalizer</source>
<translation>Mesurer à travers l’égaliseur</translation>
</message>
<message>
<source>Designing…</source>
<translation>Calcul…</translation>
</message>
<message>
<source>Next: export %1</source>
<translation>Suivant : exporter %1</translation>
</message>
<message>
<source>Use the Measure page's devices</source>
<translation>Appareils de la page Mesurer</translation>
</message>
<message>
<source>Save the measurements…</source>
<translation>Enregistrer les mesures…</translation>
</message>
<message>
<source>Microphone at</source>
<translation>Microphone à</translation>
</message>
<message>
<source>The earlier measurement that the prediction starts from</source>
<translation>La mesure antérieure dont part la prévision</translation>
</message>
<message>
<source>Output channel</source>
<translation>Canal de sortie</translation>
</message>
<message>
<source>The output that this loudspeaker hangs on</source>
<translation>La sortie à laquelle cette enceinte est branchée</translation>
</message>
<message>
<source>The channel of the music that gets the sweep. All outputs that play it are heard together</source>
<translation>Le canal de la musique qui reçoit le balayage. Toutes les sorties qui le jouent sont entendues ensemble</translation>
</message>
<message>
<source>In place of those that the earlier measurement was made with</source>
<translation>À la place de ceux de la mesure précédente</translation>
</message>
<message>
<source>A file for each input, to design a room equalizer from</source>
<translation>Un fichier par entrée, pour calculer un égaliseur de pièce</translation>
</message>
<message>
<source>%1: %2 dB</source>
<translation>%1 : %2 dB</translation>
</message>
<message>
<source>First choose an output of this computer and your microphone, on the Measure page.</source>
<translation>Choisissez d’abord une sortie de cet ordinateur et votre microphone, sur la page Mesurer.</translation>
</message>
<message>
<source>Saved %1.</source>
<translation>%1 enregistré.</translation>
</message>
<message>
<source>Each in turn</source>
<translation>Tour à tour</translation>
</message>
<message>
<source>Measures each input through the whole system, and compares the sum with the prediction. Put the microphone back where it stood.</source>
<translation>Mesure chaque entrée à travers tout le système, et compare la somme à la prévision. Replacez le microphone là où il était.</translation>
</message>
<message>
<source>Measures %1 again, through the equalizer of the method %2. Put the microphone back where it stood.</source>
<translation>Mesure de nouveau %1, à travers l’égaliseur de la méthode %2. Replacez le microphone là où il était.</translation>
</message>
<message>
<source>Frequency responses (*.txt *.cal *.frd *.csv);;All files (*)</source>
<translation>Réponses en fréquence (*.txt *.cal *.frd *.csv);;Tous les fichiers (*)</translation>
</message>
<message>
<source>Measure by cable…</source>
<translation>Mesurer par câble…</translation>
</message>
<message>
<source>Calibration</source>
<translation>Étalonnage</translation>
</message>
<message>
<source>The file that came with the microphone, to take out its own colour</source>
<translation>Le fichier fourni avec le microphone, pour retirer sa propre coloration</translation>
</message>
<message>
<source>Card calibration</source>
<translation>Étalonnage de la carte</translation>
</message>
<message>
<source>Takes out the sound card's own response, measured with a cable from its output to its input</source>
<translation>Retire la réponse propre de la carte son, mesurée avec un câble de sa sortie à son entrée</translation>
</message>
<message>
<source>94 dB SPL is (dBFS)</source>
<translation>94 dB SPL font (dBFS)</translation>
</message>
<message>
<source>Gives levels in dB SPL. Use a calibrator, or type the dBFS, or mV/Pa:volts at full scale</source>
<translation>Donne les niveaux en dB SPL. Utilisez un calibreur, ou saisissez les dBFS, ou mV/Pa:volts à pleine échelle</translation>
</message>
<message>
<source>Unknown</source>
<translation>Inconnu</translation>
</message>
<message>
<source>94 dB calibrator</source>
<translation>Calibreur 94 dB</translation>
</message>
<message>
<source>104 dB calibrator</source>
<translation>Calibreur 104 dB</translation>
</message>
<message>
<source>114 dB calibrator</source>
<translation>Calibreur 114 dB</translation>
</message>
<message>
<source>From a UMIK's file</source>
<translation>Du fichier d’un UMIK</translation>
</message>
<message>
<source>Open the calibration of each microphone</source>
<translation>Ouvrir l’étalonnage de chaque microphone</translation>
</message>
<message>
<source>Open a sound card's calibration</source>
<translation>Ouvrir l’étalonnage d’une carte son</translation>
</message>
<message>
<source>Join the output to the input with a cable, and save its calibration</source>
<translation>Reliez la sortie à l’entrée par un câble, et enregistrez son étalonnage</translation>
</message>
<message>
<source>card.csv</source>
<translation>carte.csv</translation>
</message>
<message>
<source>The sound card is calibrated. Connect the microphone again.</source>
<translation>La carte son est étalonnée. Rebranchez le microphone.</translation>
</message>
<message>
<source>The sound level is an estimate, for an input volume of 100%. A calibrator is more certain.</source>
<translation>Le niveau sonore est une estimation, pour un volume d’entrée de 100 %. Un calibreur est plus sûr.</translation>
</message>
<message>
<source>Levels are now in dB SPL. Leave the input gain as it is.</source>
<translation>Les niveaux sont maintenant en dB SPL. Ne touchez plus au gain d’entrée.</translation>
</message>
<message>
<source>Left and right</source>
<translation>Gauche et droite</translation>
</message>
<message>
<source>Left</source>
<translation>Gauche</translation>
</message>
<message>
<source>Right</source>
<translation>Droite</translation>
</message>
<message>
<source>Full range</source>
<translation>Pleine bande</translation>
</message>
<message>
<source>Tweeter</source>
<translation>Tweeter</translation>
</message>
<message>
<source>1 and 2</source>
<translation>1 et 2</translation>
</message>
<message>
<source>Look for devices again</source>
<translation>Rechercher de nouveau les appareils</translation>
</message>
<message>
<source>Choose what plays and what records. They need not be the same device.</source>
<translation>Choisissez ce qui joue et ce qui enregistre. Ce n’est pas forcément le même appareil.</translation>
</message>
<message>
<source>The device that your amplifier or loudspeakers hang on</source>
<translation>L’appareil auquel votre amplificateur ou vos enceintes sont branchés</translation>
</message>
<message>
<source>Microphone</source>
<translation>Microphone</translation>
</message>
<message>
<source>The device that records</source>
<translation>L’appareil qui enregistre</translation>
</message>
<message>
<source>Separate</source>
<translation>Séparés</translation>
</message>
<message>
<source>A device that you used last time is not connected. Connect it and look again, or choose another.</source>
<translation>Un appareil utilisé la dernière fois n’est pas branché. Branchez-le et relancez la recherche, ou choisissez-en un autre.</translation>
</message>
<message>
<source>No sound device was found. Connect one and look again, or measure the simulated demo room.</source>
<translation>Aucun appareil audio n’a été trouvé. Branchez-en un et relancez la recherche, ou mesurez la pièce de démonstration simulée.</translation>
</message>
<message>
<source>No sound device was found. Connect one and look again.</source>
<translation>Aucun périphérique audio n'a été trouvé. Branchez-en un et cherchez de nouveau.</translation>
</message>
<message>
<source>Another player, from a file</source>
<translation>Un autre lecteur, à partir d’un fichier</translation>
</message>
<message>
<source>Input %1: %2</source>
<translation>Entrée %1 : %2</translation>
</message>
<message>
<source>Put the microphone on the loudspeaker's axis, and turn the volume down.</source>
<translation>Placez le microphone dans l'axe de l'enceinte et baissez le volume.</translation>
</message>
<message>
<source>Put the microphone where your head would be, and turn the volume down.</source>
<translation>Placez le microphone là où serait votre tête et baissez le volume.</translation>
</message>
<message>
<source>This is the level of the sweep's file. Set the player's volume as for ordinary music.</source>
<translation>C’est le niveau du fichier de balayage. Réglez le volume du lecteur comme pour de la musique ordinaire.</translation>
</message>
<message>
<source>The check plays noise that rises from quiet.

Turn the volume up between checks until it is as loud as ordinary music. Esc stops the sound at any time.</source>
<translation>La vérification joue un bruit qui commence bas et monte.

Montez le volume entre les vérifications jusqu'au niveau d'une musique ordinaire. Échap arrête le son à tout moment.</translation>
</message>
<message>
<source>Stopped. What was measured before is kept.</source>
<translation>Arrêté. Ce qui a été mesuré avant est conservé.</translation>
</message>
<message>
<source>Steps of measuring</source>
<translation>Étapes de la mesure</translation>
</message>
<message>
<source>1  Devices</source>
<translation>1  Appareils</translation>
</message>
<message>
<source>2  Level</source>
<translation>2  Niveau</translation>
</message>
<message>
<source>3  Positions</source>
<translation>3  Positions</translation>
</message>
<message>
<source>Input level</source>
<translation>Niveau d’entrée</translation>
</message>
<message>
<source>Measure</source>
<translation>Mesurer</translation>
</message>
<message>
<source>The level at the microphone. The mark is the recent peak, which must stay out of the red</source>
<translation>Le niveau au microphone. Le repère est la crête récente, qui doit rester hors du rouge</translation>
</message>
<message>
<source>A setting was not accepted. Correct it first: the reason stands below its field.</source>
<translation>Un réglage a été refusé. Corrigez-le d’abord : la raison figure sous son champ.</translation>
</message>
<message>
<source>Check again</source>
<translation>Contrôler de nouveau</translation>
</message>
<message>
<source>Check the level</source>
<translation>Contrôler le niveau</translation>
</message>
<message>
<source>Next: the level</source>
<translation>Suivant : le niveau</translation>
</message>
<message>
<source>Next: the positions</source>
<translation>Suivant : les positions</translation>
</message>
<message>
<source>Check the level first</source>
<translation>Contrôler d’abord le niveau</translation>
</message>
<message>
<source>Done: inspect</source>
<translation>Terminé : examiner</translation>
</message>
<message>
<source>Keep the average</source>
<translation>Garder la moyenne</translation>
</message>
<message>
<source>Retake position %1</source>
<translation>Refaire la position %1</translation>
</message>
<message>
<source>Measure position %1</source>
<translation>Mesurer la position %1</translation>
</message>
<message>
<source>Measure at %1</source>
<translation>Mesurer : %1</translation>
</message>
<message>
<source>Retake %1</source>
<translation>Refaire %1</translation>
</message>
<message>
<source>%1 is safe only from %2 Hz. Start there, or change its safe band on the System page.</source>
<translation>%1 n’est sûr qu’à partir de %2 Hz. Commencez là, ou changez sa bande sûre sur la page Système.</translation>
</message>
<message>
<source>A band spans an octave or more, between %1 and %2 Hz.</source>
<translation>Une bande couvre au moins une octave, entre %1 et %2 Hz.</translation>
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
<translation>Sa bande (Hz)</translation>
</message>
<message>
<source>Automatic follows its role. Nothing is played below its safe band</source>
<translation>Automatique suit son rôle. Rien n’est joué sous sa bande sûre</translation>
</message>
<message>
<source>Its level (dBFS)</source>
<translation>Son niveau (dBFS)</translation>
</message>
<message>
<source>Automatic is the level above</source>
<translation>Automatique reprend le niveau ci-dessus</translation>
</message>
<message>
<source>where your head would be</source>
<translation>là où serait votre tête</translation>
</message>
<message>
<source>about 30 cm to the left of the first spot</source>
<translation>environ 30 cm à gauche du premier point</translation>
</message>
<message>
<source>about 30 cm to the right of the first spot</source>
<translation>environ 30 cm à droite du premier point</translation>
</message>
<message>
<source>about 30 cm in front of the first spot, a little lower</source>
<translation>environ 30 cm devant le premier point, un peu plus bas</translation>
</message>
<message>
<source>about 30 cm behind the first spot, a little higher</source>
<translation>environ 30 cm derrière le premier point, un peu plus haut</translation>
</message>
<message>
<source>at another spot where someone listens</source>
<translation>à un autre endroit où quelqu’un écoute</translation>
</message>
<message>
<source>Sweep</source>
<translation>Balayage</translation>
</message>
<message>
<source>Pink noise</source>
<translation>Bruit rose</translation>
</message>
<message>
<source>Test signal</source>
<translation>Signal de test</translation>
</message>
<message>
<source>A sweep measures one spot. Pink noise shows the response live, and averages it as you move the microphone</source>
<translation>Un balayage mesure un point. Le bruit rose montre la réponse en direct et la moyenne pendant que vous déplacez le microphone</translation>
</message>
<message>
<source>Kept with the next take, such as "sofa, left seat"</source>
<translation>Conservées avec la prochaine prise, par exemple « canapé, place de gauche »</translation>
</message>
<message>
<source>Good. The average is kept.</source>
<translation>Bon. La moyenne est conservée.</translation>
</message>
<message>
<source>Doubtful.</source>
<translation>Douteux.</translation>
</message>
<message>
<source>%1, input %2</source>
<translation>%1, entrée %2</translation>
</message>
<message>
<source>Once the noise plays, move the microphone slowly around the space of your head for half a minute. Then keep the average.</source>
<translation>Dès que le bruit joue, promenez lentement le microphone dans l’espace de votre tête pendant une demi-minute. Gardez ensuite la moyenne.</translation>
</message>
<message>
<source>For position %1, put the microphone %2, and keep still and quiet.

Three to five positions give an equalizer that suits more than one spot.</source>
<translation>Pour la position %1, placez le microphone %2, et restez immobile et silencieux.

Trois à cinq positions donnent un égaliseur qui convient à plus d’un endroit.</translation>
</message>
<message>
<source>Measured</source>
<translation>Mesuré</translation>
</message>
<message>
<source>Other timing</source>
<translation>Autre calage</translation>
</message>
<message>
<source>Doubtful</source>
<translation>Douteuse</translation>
</message>
<message>
<source>Good</source>
<translation>Bonne</translation>
</message>
<message>
<source>%1 of %2</source>
<translation>%1 sur %2</translation>
</message>
<message>
<source>From a file</source>
<translation>D'un fichier</translation>
</message>
<message>
<source>Keep still and quiet until every output has played.</source>
<translation>Restez immobile et silencieux jusqu’à ce que chaque sortie ait joué.</translation>
</message>
<message>
<source>Every output is measured at every angle. The design goes by the axis, and the other angles show how it holds up beside it.</source>
<translation>Chaque sortie est mesurée sous chaque angle. Le calcul suit l'axe, et les autres angles montrent comment il tient hors de l'axe.</translation>
</message>
<message>
<source>Every output is measured at every seat. Three to five seats give a design that suits more than one spot.</source>
<translation>Chaque sortie est mesurée à chaque place. Trois à cinq places donnent une correction qui convient à plus d’un endroit.</translation>
</message>
<message>
<source>Add an angle</source>
<translation>Ajouter un angle</translation>
</message>
<message>
<source>Add a seat</source>
<translation>Ajouter une place</translation>
</message>
<message>
<source>First save a sweep's file for the player, or choose the one that it has.</source>
<translation>Enregistrez d’abord un fichier de balayage pour le lecteur, ou choisissez celui qu’il a déjà.</translation>
</message>
<message>
<source>Open a recording of it…</source>
<translation>En ouvrir un enregistrement…</translation>
</message>
<message>
<source>The microphone's calibration file, if one is chosen, applies to the recording too</source>
<translation>Le fichier d’étalonnage du microphone, s’il est choisi, s’applique aussi à l’enregistrement</translation>
</message>
<message>
<source>sweep.wav</source>
<translation>balayage.wav</translation>
</message>
<message>
<source>WAV (*.wav)</source>
<translation>WAV (*.wav)</translation>
</message>
<message>
<source>Sound (*.wav *.flac *.aif *.aiff *.m4a *.mp3 *.ogg);;All files (*)</source>
<translation>Son (*.wav *.flac *.aif *.aiff *.m4a *.mp3 *.ogg);;Tous les fichiers (*)</translation>
</message>
<message>
<source>Save a sweep's file…</source>
<translation>Enregistrer un fichier de balayage…</translation>
</message>
<message>
<source>Choose a sweep's file…</source>
<translation>Choisir un fichier de balayage…</translation>
</message>
<message>
<source>Which sweep was played?</source>
<translation>Quel balayage a été joué ?</translation>
</message>
<message>
<source>Start measuring here, and then play %1. Or record it elsewhere, and open the recording.</source>
<translation>Lancez la mesure ici, puis jouez %1. Ou enregistrez-le ailleurs, et ouvrez l’enregistrement.</translation>
</message>
<message>
<source>Position %1</source>
<translation>Position %1</translation>
</message>
<message>
<source>Output %1</source>
<translation>Sortie %1</translation>
</message>
<message>
<source>Subwoofer %1</source>
<translation>Caisson %1 (sub)</translation>
</message>
<message>
<source>%1 tweeter</source>
<translation>%1 tweeter</translation>
</message>
<message>
<source>%1 midrange</source>
<translation>%1 médium</translation>
</message>
<message>
<source>Opening the devices</source>
<translation>Ouverture des appareils</translation>
</message>
<message>
<source>Comparing the methods</source>
<translation>Comparaison des méthodes</translation>
</message>
<message>
<source>changing the system</source>
<translation>changement du système</translation>
</message>
<message>
<source>changing a setting</source>
<translation>changement d’un réglage</translation>
</message>
<message>
<source>choosing a method</source>
<translation>choix d’une méthode</translation>
</message>
<message>
<source>editing poles</source>
<translation>modification des pôles</translation>
</message>
<message>
<source>editing filters</source>
<translation>la modification des filtres</translation>
</message>
<message>
<source>pinning a design</source>
<translation>épinglage d’une correction</translation>
</message>
<message>
<source>importing an equalizer</source>
<translation>import d’un égaliseur</translation>
</message>
<message>
<source>removing an equalizer</source>
<translation>retrait d’un égaliseur</translation>
</message>
<message>
<source>verifying</source>
<translation>vérification</translation>
</message>
<message>
<source>working in the lab</source>
<translation>le travail au labo</translation>
</message>
<message>
<source>editing the notes</source>
<translation>modification des notes</translation>
</message>
<message>
<source>measuring a position</source>
<translation>mesure d’une position</translation>
</message>
<message>
<source>removing a position</source>
<translation>retrait d’une position</translation>
</message>
<message>
<source>removing a loudspeaker</source>
<translation>retrait d’une enceinte</translation>
</message>
<message>
<source>renaming</source>
<translation>changement de nom</translation>
</message>
<message>
<source>changing a weight</source>
<translation>changement d’un poids</translation>
</message>
<message>
<source>moving measurements</source>
<translation>le déplacement de mesures</translation>
</message>
<message>
<source>changing a gate</source>
<translation>changement d’une fenêtre</translation>
</message>
<message>
<source>removing measurements</source>
<translation>retrait de mesures</translation>
</message>
<message>
<source>Designing for every loudspeaker</source>
<translation>Calcul pour toutes les enceintes</translation>
</message>
<message>
<source>Reading or writing the project</source>
<translation>Lecture ou écriture du projet</translation>
</message>
<message>
<source>Cancelled. Your work is still open here.</source>
<translation>Annulé. Votre travail est toujours ouvert ici.</translation>
</message>
<message>
<source>The safety copy of your work cannot be kept, so save it soon. %1</source>
<translation>La copie de secours de votre travail ne peut pas être conservée : enregistrez-le sans tarder. %1</translation>
</message>
<message>
<source>%1 was not opened, since the work here has changed meanwhile. Open it again.</source>
<translation>%1 n’a pas été ouvert, car le travail a changé ici entre-temps. Ouvrez-le de nouveau.</translation>
</message>
<message>
<source>%1 Your work is still open here.</source>
<translation>%1 Votre travail est toujours ouvert ici.</translation>
</message>
<message>
<source>Calculating</source>
<translation>Calcul en cours</translation>
</message>
<message>
<source>Picture (*.png)</source>
<translation>Image (*.png)</translation>
</message>
<message>
<source>Drawing (*.svg)</source>
<translation>Dessin (*.svg)</translation>
</message>
<message>
<source>The values (*.csv)</source>
<translation>Les valeurs (*.csv)</translation>
</message>
<message>
<source>Save the plot</source>
<translation>Enregistrer le graphique</translation>
</message>
<message>
<source>Copy the plot</source>
<translation>Copier le graphique</translation>
</message>
<message>
<source>Save the plot…</source>
<translation>Enregistrer le graphique…</translation>
</message>
<message>
<source>Type the axes' limits…</source>
<translation>Saisir les limites des axes…</translation>
</message>
<message>
<source>Reset the zoom</source>
<translation>Réinitialiser le zoom</translation>
</message>
<message>
<source>%1 names no format for a plot. End it in .png, .svg, .pdf or .csv.</source>
<translation>%1 ne désigne aucun format de graphique. Terminez le nom par .png, .svg, .pdf ou .csv.</translation>
</message>
<message>
<source>%1 could not be written: %2. Choose another place.</source>
<translation>%1 n’a pas pu être écrit : %2. Choisissez un autre emplacement.</translation>
</message>
<message>
<source>Click to hide or show this curve</source>
<translation>Cliquez pour masquer ou afficher cette courbe</translation>
</message>
<message>
<source>to</source>
<translation>à</translation>
</message>
<message>
<source>The axes' limits</source>
<translation>Les limites des axes</translation>
</message>
<message>
<source>Plot</source>
<translation>Graphique</translation>
</message>
<message>
<source>Solo: hear only %1</source>
<translation>Solo : n’écouter que %1</translation>
</message>
<message>
<source>Mute %1</source>
<translation>Mettre %1 en sourdine</translation>
</message>
<message>
<source>%1, on channel %2</source>
<translation>%1, sur le canal %2</translation>
</message>
<message>
<source>Sound</source>
<translation>Son</translation>
</message>
<message>
<source>Your music, pink noise, or whatever comes in at an input</source>
<translation>Votre musique, du bruit rose, ou ce qui arrive sur une entrée</translation>
</message>
<message>
<source>The device that your loudspeakers or headphones hang on</source>
<translation>L’appareil auquel vos enceintes ou votre casque sont branchés</translation>
</message>
<message>
<source>Open music</source>
<translation>Ouvrir de la musique</translation>
</message>
<message>
<source>Music (*.wav *.flac *.ogg *.opus *.mp3 *.aif *.aiff);;All files (*)</source>
<translation>Musique (*.wav *.flac *.ogg *.opus *.mp3 *.aif *.aiff);;Tous les fichiers (*)</translation>
</message>
<message>
<source>Open music…</source>
<translation>Ouvrir de la musique…</translation>
</message>
<message>
<source>Live: %1</source>
<translation>En direct : %1</translation>
</message>
<message>
<source>This device is simulated, and makes no sound.</source>
<translation>Cet appareil est simulé et ne produit aucun son.</translation>
</message>
<message>
<source>A microphone that hears the loudspeakers will howl. Raise the volume slowly.</source>
<translation>Un microphone qui entend les enceintes va siffler. Montez le volume lentement.</translation>
</message>
<message>
<source>Place</source>
<translation>Passage</translation>
</message>
<message>
<source>The place in the music</source>
<translation>L’endroit dans le morceau</translation>
</message>
<message>
<source>Volume</source>
<translation>Volume</translation>
</message>
<message>
<source>At 0 dB, the music is no louder than in any other player</source>
<translation>À 0 dB, la musique n’est pas plus forte que dans un autre lecteur</translation>
</message>
<message>
<source>Clip</source>
<translation>Crête</translation>
</message>
<message>
<source>The level that goes to the device. The mark is the recent peak</source>
<translation>Le niveau envoyé à l’appareil. Le repère est la crête récente</translation>
</message>
<message>
<source>Lights up when the safety limiter holds the sound back. Lower the volume</source>
<translation>S’allume quand le limiteur de sécurité retient le son. Baissez le volume</translation>
</message>
<message>
<source>Loop</source>
<translation>Boucle</translation>
</message>
<message>
<source>Starts the music again at its end</source>
<translation>Relance la musique à sa fin</translation>
</message>
<message>
<source>The sound had a gap. Close other programs; for a live input, use one device for both directions.</source>
<translation>Le son a eu une coupure. Fermez les autres programmes ; pour une entrée en direct, utilisez un seul appareil dans les deux sens.</translation>
</message>
<message>
<source>The limiter is working</source>
<translation>Le limiteur agit</translation>
</message>
<message>
<source>Written by Polewright %1 on %2.</source>
<translation>Rédigé par Polewright %1 le %2.</translation>
</message>
<message>
<source>Set-up</source>
<translation>Installation</translation>
</message>
<message>
<source>No calibration was applied by Polewright.</source>
<translation>Polewright n’a appliqué aucun étalonnage.</translation>
</message>
<message>
<source>These responses were taken out of the measurements: %1.</source>
<translation>Ces réponses ont été retirées des mesures : %1.</translation>
</message>
<message>
<source>Levels are in dB SPL.</source>
<translation>Les niveaux sont en dB SPL.</translation>
</message>
<message>
<source>Levels are not calibrated to dB SPL.</source>
<translation>Les niveaux ne sont pas étalonnés en dB SPL.</translation>
</message>
<message>
<source>Design settings</source>
<translation>Réglages de la correction</translation>
</message>
<message>
<source>System</source>
<translation>Système</translation>
</message>
<message>
<source>Measurements</source>
<translation>Mesures</translation>
</message>
<message>
<source>The room's figures are those at %1.</source>
<translation>Les valeurs de la pièce sont celles de %1.</translation>
</message>
<message>
<source>Result: %1</source>
<translation>Résultat : %1</translation>
</message>
<message>
<source>It was designed for the sum with the other outputs, and not to be even by itself.</source>
<translation>Il a été calculé pour la somme avec les autres sorties, et non pour être régulier à lui seul.</translation>
</message>
<message>
<source>Preamp %1 dB, trim %2 dB, delay %3 ms.</source>
<translation>Préampli %1 dB, ajustement %2 dB, retard %3 ms.</translation>
</message>
<message>
<source>Verification</source>
<translation>Vérification</translation>
</message>
<message>
<source>This equalizer was not verified by measuring through it.</source>
<translation>Cet égaliseur n’a pas été vérifié par une mesure à travers lui.</translation>
</message>
<message>
<source>There is no measurement to report on. Measure a loudspeaker, or open a file.</source>
<translation>Il n’y a aucune mesure à présenter. Mesurez une enceinte, ou ouvrez un fichier.</translation>
</message>
<message>
<source>Page %1 of %2</source>
<translation>Page %1 sur %2</translation>
</message>
<message>
<source>Low side</source>
<translation>Côté grave</translation>
</message>
<message>
<source>The outputs that get the low-pass</source>
<translation>Les sorties qui reçoivent le passe-bas</translation>
</message>
<message>
<source>High side</source>
<translation>Côté aigu</translation>
</message>
<message>
<source>The outputs that get the high-pass</source>
<translation>Les sorties qui reçoivent le passe-haut</translation>
</message>
<message>
<source>One frequency, or a range such as 60:120 in which the design chooses</source>
<translation>Une fréquence, ou une plage comme 60:120 dans laquelle le calcul choisit</translation>
</message>
<message>
<source>Give one frequency, or a range such as 60:120.</source>
<translation>Donnez une fréquence, ou une plage comme 60:120.</translation>
</message>
<message>
<source>A system needs an input. Tick another one first.</source>
<translation>Un système a besoin d’une entrée. Cochez-en d’abord une autre.</translation>
</message>
<message>
<source>%1 has measurements. Remove those first.</source>
<translation>%1 a des mesures. Retirez-les d’abord.</translation>
</message>
<message>
<source>Template</source>
<translation>Modèle</translation>
</message>
<message>
<source>Starts afresh, and keeps your measurements</source>
<translation>Repart de zéro, et garde vos mesures</translation>
</message>
<message>
<source>Inputs</source>
<translation>Entrées</translation>
</message>
<message>
<source>The music's channels</source>
<translation>Les canaux de la musique</translation>
</message>
<message>
<source>LFE gain (dB)</source>
<translation>Gain LFE (dB)</translation>
</message>
<message>
<source>A cinema plays LFE 10 dB louder than the other inputs</source>
<translation>Un cinéma joue le LFE 10 dB plus fort que les autres entrées</translation>
</message>
<message>
<source>Measured at</source>
<translation>Points de mesure</translation>
</message>
<message>
<source>Seats in a room, or angles around one loudspeaker, which is designed on its axis</source>
<translation>Des places dans une pièce, ou des angles autour d’une enceinte, qui est corrigée dans son axe</translation>
</message>
<message>
<source>Seats</source>
<translation>Places</translation>
</message>
<message>
<source>Angles</source>
<translation>Angles</translation>
</message>
<message>
<source>How many</source>
<translation>Nombre</translation>
</message>
<message>
<source>Every output is measured at each of them</source>
<translation>Chaque sortie est mesurée à chacun de ces points</translation>
</message>
<message>
<source>Angles in degrees, or FROM:TO:STEP, such as 0:90:15. With one side measured, the other is taken to mirror it</source>
<translation>Angles en degrés, ou DE:À:PAS, comme 0:90:15. Si un seul côté est mesuré, l’autre est supposé symétrique</translation>
</message>
<message>
<source>Horizontal angles</source>
<translation>Angles horizontaux</translation>
</message>
<message>
<source>Vertical angles</source>
<translation>Angles verticaux</translation>
</message>
<message>
<source>None; such as -60:60:10</source>
<translation>Aucun ; par exemple -60:60:10</translation>
</message>
<message>
<source>Timing</source>
<translation>Calage</translation>
</message>
<message>
<source>A sum needs measurements that share a time zero. Polewright's own takes tell that; for other files, say it here</source>
<translation>Une somme demande des mesures de même origine des temps. Les prises de Polewright l’indiquent ; pour les autres fichiers, précisez-le ici</translation>
</message>
<message>
<source>As recorded</source>
<translation>Tel qu’enregistré</translation>
</message>
<message>
<source>Common</source>
<translation>Commun</translation>
</message>
<message>
<source>Choose a file…</source>
<translation>Choisir un fichier…</translation>
</message>
<message>
<source>Measured playing together</source>
<translation>Mesurés jouant ensemble</translation>
</message>
<message>
<source>Without a common timing, the outputs' offsets are found from a measurement in which they play at once</source>
<translation>Sans calage commun, les décalages des sorties sont tirés d’une mesure où elles jouent en même temps</translation>
</message>
<message>
<source>A system of your own</source>
<translation>Un système personnel</translation>
</message>
<message>
<source>Choose…</source>
<translation>Choisir…</translation>
</message>
<message>
<source>Near and far field</source>
<translation>Champs proche et lointain</translation>
</message>
<message>
<source>Replace the measurement</source>
<translation>Remplacer la mesure</translation>
</message>
<message>
<source>Merge the near field of %1</source>
<translation>Fusionner le champ proche de %1</translation>
</message>
<message>
<source>Measured within 5 mm of the cone</source>
<translation>Mesuré à moins de 5 mm de la membrane</translation>
</message>
<message>
<source>Measured in the port's mouth, at the same level and with the same timing</source>
<translation>Mesuré à l’embouchure de l’évent, au même niveau et avec le même calage</translation>
</message>
<message>
<source>Open a near field</source>
<translation>Ouvrir un champ proche</translation>
</message>
<message>
<source>Cancel</source>
<translation>Annuler</translation>
</message>
<message>
<source>Choose the cone's near field, and for a vented box the port's.</source>
<translation>Choisissez le champ proche de la membrane et, pour une enceinte bass-reflex, celui de l’évent.</translation>
</message>
<message>
<source>From files…</source>
<translation>Depuis des fichiers…</translation>
</message>
<message>
<source>Merge the near field…</source>
<translation>Fusionner le champ proche…</translation>
</message>
<message>
<source>Name</source>
<translation>Nom</translation>
</message>
<message>
<source>Two outputs are called %1. Give each a name of its own.</source>
<translation>Deux sorties s’appellent %1. Donnez à chacune son propre nom.</translation>
</message>
<message>
<source>Role</source>
<translation>Rôle</translation>
</message>
<message>
<source>It chooses the preset and the band that is measured</source>
<translation>Il détermine le préréglage et la bande mesurée</translation>
</message>
<message>
<source>Linked outputs share their preset, method, target and limits</source>
<translation>Les sorties liées partagent leur préréglage, leur méthode, leur cible et leurs limites</translation>
</message>
<message>
<source>A file for each seat, in their order. Or measure them in the next step</source>
<translation>Un fichier par place, dans leur ordre. Ou mesurez-les à l’étape suivante</translation>
</message>
<message>
<source>Bass</source>
<translation>Grave</translation>
</message>
<message>
<source>Gives a gated measurement its bass, from the near field of the cone and the port</source>
<translation>Donne son grave à une mesure fenêtrée, d’après le champ proche de la membrane et de l’évent</translation>
</message>
<message>
<source>Move up</source>
<translation>Monter</translation>
</message>
<message>
<source>Move down</source>
<translation>Descendre</translation>
</message>
<message>
<source>%1 in the list. Its channel and its design stay</source>
<translation>%1 dans la liste. Son canal et son calcul restent</translation>
</message>
<message>
<source>Device channel</source>
<translation>Canal de sortie</translation>
</message>
<message>
<source>The sound card's output that feeds it</source>
<translation>La sortie de la carte son qui l’alimente</translation>
</message>
<message>
<source>Plays</source>
<translation>Joue</translation>
</message>
<message>
<source>With none ticked, the low side of a crossover plays what its high side plays, and LFE</source>
<translation>Si rien n’est coché, le côté grave d’une coupure joue ce que joue son côté aigu, et le LFE</translation>
</message>
<message>
<source>By its crossover</source>
<translation>Selon sa coupure</translation>
</message>
<message>
<source>Safe from (Hz)</source>
<translation>Sûr dès (Hz)</translation>
</message>
<message>
<source>Nothing below it is played unfiltered, in a measurement or in music</source>
<translation>Rien n’est joué sans filtre en dessous, ni en mesure ni en musique</translation>
</message>
<message>
<source>No limit</source>
<translation>Sans limite</translation>
</message>
<message>
<source>Its own</source>
<translation>Les siens</translation>
</message>
<message>
<source>As %1</source>
<translation>Comme %1</translation>
</message>
<message>
<source>High-pass %1 Hz, %2</source>
<translation>Passe-haut %1 Hz, %2</translation>
</message>
<message>
<source>Low-pass %1 Hz, %2</source>
<translation>Passe-bas %1 Hz, %2</translation>
</message>
<message>
<source>Signal flow</source>
<translation>Trajet du signal</translation>
</message>
<message>
<source>Each loudspeaker plays its own channel by itself, which is all that a stereo pair needs.
If you have a subwoofer, surround or active loudspeakers, choose a template.</source>
<translation>Chaque enceinte joue seule son canal, ce qui suffit à une paire stéréo.
Si vous avez un caisson, du surround ou des enceintes actives, choisissez un modèle.</translation>
</message>
<message>
<source>Crossovers</source>
<translation>Coupures</translation>
</message>
<message>
<source>Outputs</source>
<translation>Sorties</translation>
</message>
<message>
<source>EQ</source>
<translation>EQ</translation>
</message>
<message>
<source>Channel %1 · not measured</source>
<translation>Canal %1 · non mesuré</translation>
</message>
<message>
<source>Channel %1 · %2 of %3 measured</source>
<translation>Canal %1 · mesuré %2 sur %3</translation>
</message>
<message>
<source>Say what you own and how it is wired. Polewright then makes the crossovers, and sets each output's level, delay and polarity so that they add up.</source>
<translation>Indiquez votre matériel et son câblage. Polewright crée alors les filtres de coupure, et règle le niveau, le retard et la polarité de chaque sortie pour qu’elles s’additionnent.</translation>
</message>
<message>
<source>Next: inspect</source>
<translation>Suivant : examiner</translation>
</message>
<message>
<source>Next: measure</source>
<translation>Suivant : mesurer</translation>
</message>
<message>
<source>Shape</source>
<translation>Forme</translation>
</message>
<message>
<source>The overall balance to aim for. Its level is set for you</source>
<translation>L’équilibre général à viser. Son niveau est réglé pour vous</translation>
</message>
<message>
<source>Bass (dB)</source>
<translation>Grave (dB)</translation>
</message>
<message>
<source>How far the bass stands above the rest</source>
<translation>De combien le grave dépasse le reste</translation>
</message>
<message>
<source>Bass below (Hz)</source>
<translation>Grave sous (Hz)</translation>
</message>
<message>
<source>Where the shelf has half of its height</source>
<translation>Là où le plateau atteint la moitié de sa hauteur</translation>
</message>
<message>
<source>Treble (dB)</source>
<translation>Aigu (dB)</translation>
</message>
<message>
<source>How far the treble stands above the rest</source>
<translation>De combien l'aigu dépasse le reste</translation>
</message>
<message>
<source>Treble above (Hz)</source>
<translation>Aigu dès (Hz)</translation>
</message>
<message>
<source>Tilt (dB/octave)</source>
<translation>Pente (dB/octave)</translation>
</message>
<message>
<source>Negative values give less treble and more bass</source>
<translation>Les valeurs négatives donnent moins d’aigu et plus de grave</translation>
</message>
<message>
<source>Ear's peak (dB)</source>
<translation>Pic de l'oreille (dB)</translation>
</message>
<message>
<source>What the ear canal adds around 3 kHz</source>
<translation>Ce que le conduit auditif ajoute vers 3 kHz</translation>
</message>
<message>
<source>Points</source>
<translation>Points</translation>
</message>
<message>
<source>Each frequency, and then its level</source>
<translation>Chaque fréquence, puis son niveau</translation>
</message>
<message>
<source>Drag the points on the plot. A double click adds one, and a right click removes one.</source>
<translation>Faites glisser les points sur le graphique. Un double clic en ajoute un, un clic droit en retire un.</translation>
</message>
<message>
<source>Open a target curve</source>
<translation>Ouvrir une courbe cible</translation>
</message>
<message>
<source>Target curves (*.txt *.frd *.csv *.targetcurve);;All files (*)</source>
<translation>Courbes cibles (*.txt *.frd *.csv *.targetcurve);;Tous les fichiers (*)</translation>
</message>
<message>
<source>Correct (Hz)</source>
<translation>Corriger (Hz)</translation>
</message>
<message>
<source>A range, such as 30:16000. With one frequency, all above it stays as it is, and the bass is matched to that</source>
<translation>Une plage, comme 30:16000. Avec une seule fréquence, tout ce qui est au-dessus reste tel quel, et le grave y est ajusté</translation>
</message>
<message>
<source>The target's points</source>
<translation>Les points de la cible</translation>
</message>
<message>
<source>The equalizer bends the response toward the dashed line. In a room, a gentle downward slope sounds more natural than a flat line. Shaded frequencies lie outside the band that is corrected.</source>
<translation>L’égaliseur rapproche la réponse de la ligne en tirets. Dans une pièce, une légère pente descendante sonne plus naturel qu’une ligne plate. Les fréquences grisées sont hors de la bande corrigée.</translation>
</message>
<message>
<source>Where it plays</source>
<translation>Là où elle joue</translation>
</message>
<message>
<source>Up to %1</source>
<translation>Jusqu'à %1</translation>
</message>
<message>
<source>Next: equalize</source>
<translation>Suivant : égaliser</translation>
</message>
<message>
<source>Not connected: %1</source>
<translation>Non branché : %1</translation>
</message>
<message>
<source>Remove the gate</source>
<translation>Retirer la fenêtre</translation>
</message>
<message>
<source>The design's window holds again</source>
<translation>La fenêtre du calcul s’applique de nouveau</translation>
</message>
<message>
<source>The gates</source>
<translation>Les bornes de la fenêtre</translation>
</message>
<message>
<source>From %1 ms</source>
<translation>Depuis %1 ms</translation>
</message>
<message>
<source>To the end</source>
<translation>Jusqu’à la fin</translation>
</message>
<message>
<source>To %1 ms: valid from %2 Hz up</source>
<translation>Jusqu’à %1 ms : valable dès %2 Hz</translation>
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
<translation>%1 à %2</translation>
</message>
<message>
<source>%1 up to %2 Hz</source>
<translation>%1 jusqu'à %2 Hz</translation>
</message>
<message>
<source>Frequency response for REW (*.frd *.txt)</source>
<translation>Réponse en fréquence pour REW (*.frd *.txt)</translation>
</message>
<message>
<source>Impedance (*.zma)</source>
<translation>Impédance (*.zma)</translation>
</message>
<message>
<source>Impulse response (*.wav)</source>
<translation>Réponse impulsionnelle (*.wav)</translation>
</message>
<message>
<source>Save the measurement</source>
<translation>Enregistrer la mesure</translation>
</message>
<message>
<source>Always</source>
<translation>Toujours</translation>
</message>
<message>
<source>Frequency</source>
<translation>Fréquence</translation>
</message>
<message>
<source>Logarithmic</source>
<translation>Logarithmique</translation>
</message>
<message>
<source>Linear</source>
<translation>Linéaire</translation>
</message>
<message>
<source>Cascade</source>
<translation>Cascade</translation>
</message>
<message>
<source>Parallel</source>
<translation>Parallèle</translation>
</message>
<message>
<source>Parametric</source>
<translation>Paramétrique</translation>
</message>
<message>
<source>To the nearest</source>
<translation>Au plus proche</translation>
</message>
<message>
<source>Tuned</source>
<translation>Ajusté</translation>
</message>
<message>
<source>Advanced</source>
<translation>Avancé</translation>
</message>
<message>
<source>Choose the devices…</source>
<translation>Choisir les périphériques…</translation>
</message>
<message>
<source>It is played only in its own band, and no louder than its own level</source>
<translation>Elle ne joue que dans sa propre bande, et pas plus fort que son propre niveau</translation>
</message>
<message>
<source>In stereo, 1 is left and 2 is right</source>
<translation>En stéréo, 1 est la gauche et 2 la droite</translation>
</message>
<message>
<source>another player</source>
<translation>un autre lecteur</translation>
</message>
<message>
<source>No devices are chosen yet.</source>
<translation>Aucun périphérique n’est encore choisi.</translation>
</message>
<message>
<source>Out: %1
In: %2</source>
<translation>Sortie : %1
Entrée : %2</translation>
</message>
<message>
<source>First choose the output and the microphone under Measure.</source>
<translation>Choisissez d’abord la sortie et le microphone sous Mesurer.</translation>
</message>
<message>
<source>Copy or save the plot</source>
<translation>Copier ou enregistrer le graphique</translation>
</message>
<message>
<source>Copy or save the plot. The wheel zooms (with Ctrl, vertically), dragging moves, and a double click resets</source>
<translation>Copier ou enregistrer le graphique. La molette zoome (verticalement avec Ctrl), glisser déplace, un double clic réinitialise</translation>
</message>
<message>
<source>Drawing</source>
<translation>Tracé</translation>
</message>
<message>
<source>Copy the table</source>
<translation>Copier le tableau</translation>
</message>
<message>
<source>1/%1 octave</source>
<translation>1/%1 d’octave</translation>
</message>
<message>
<source>Third octaves</source>
<translation>Tiers d’octave</translation>
</message>
<message>
<source>Smoothing</source>
<translation>Lissage</translation>
</message>
<message>
<source>Hides detail that is finer than this, in the plot only</source>
<translation>Masque les détails plus fins, dans le graphique seulement</translation>
</message>
<message>
<source>Span (ms)</source>
<translation>Durée (ms)</translation>
</message>
<message>
<source>Long for the room and the bass, short for the loudspeaker itself</source>
<translation>Longue pour la pièce et le grave, courte pour l’enceinte elle-même</translation>
</message>
<message>
<source>Bands</source>
<translation>Bandes</translation>
</message>
<message>
<source>Narrower bands tell more, but need a longer decay</source>
<translation>Des bandes plus étroites en disent plus, mais demandent une décroissance plus longue</translation>
</message>
<message>
<source>%1: stopped</source>
<translation>%1 : interrompu</translation>
</message>
<message>
<source>Resume</source>
<translation>Reprendre</translation>
</message>
<message>
<source>The Polewright manual (in English)</source>
<translation>Le manuel de Polewright (en anglais)</translation>
</message>
<message>
<source>Pages of the manual</source>
<translation>Pages du manuel</translation>
</message>
<message>
<source>Search the manual</source>
<translation>Chercher dans le manuel</translation>
</message>
<message>
<source>Open a project or measurements</source>
<translation>Ouvrir un projet ou des mesures</translation>
</message>
<message>
<source>Projects and measurements (*.pwproj *.json *.mdat *.ady *.sofa *.wav *.flac *.aif *.aiff *.pir *.pcm *.txt *.frd *.csv *.dat *.zma);;All files (*)</source>
<translation>Projets et mesures (*.pwproj *.json *.mdat *.ady *.sofa *.wav *.flac *.aif *.aiff *.pir *.pcm *.txt *.frd *.csv *.dat *.zma);;Tous les fichiers (*)</translation>
</message>
<message>
<source>%1 was not opened: a window holds one project at a time.</source>
<translation>%1 n’a pas été ouvert : une fenêtre ne contient qu’un projet à la fois.</translation>
</message>
<message>
<source>&amp;File</source>
<translation>&amp;Fichier</translation>
</message>
<message>
<source>&amp;Open measurements or a project…</source>
<translation>&amp;Ouvrir des mesures ou un projet…</translation>
</message>
<message>
<source>Open &amp;with options…</source>
<translation>Ouvrir &amp;avec des options…</translation>
</message>
<message>
<source>Open the measurements of one loudspeaker</source>
<translation>Ouvrir les mesures d’une enceinte</translation>
</message>
<message>
<source>&amp;Import an equalizer…</source>
<translation>&amp;Importer un égaliseur…</translation>
</message>
<message>
<source>REW, Equalizer APO, CamillaDSP, miniDSP and Polewright equalizers (*.txt *.yml *.yaml *.json);;All files (*)</source>
<translation>Égaliseurs de REW, Equalizer APO, CamillaDSP, miniDSP et Polewright (*.txt *.yml *.yaml *.json);;Tous les fichiers (*)</translation>
</message>
<message>
<source>Open the &amp;demo room</source>
<translation>Ouvrir la pièce de &amp;démonstration</translation>
</message>
<message>
<source>Write a re&amp;port…</source>
<translation>Rédiger un ra&amp;pport…</translation>
</message>
<message>
<source>&amp;Quit</source>
<translation>&amp;Quitter</translation>
</message>
<message>
<source>&amp;Edit</source>
<translation>É&amp;dition</translation>
</message>
<message>
<source>&amp;Undo:</source>
<translation>&amp;Annuler :</translation>
</message>
<message>
<source>&amp;Redo:</source>
<translation>&amp;Rétablir :</translation>
</message>
<message>
<source>&amp;Undo</source>
<translation>&amp;Annuler</translation>
</message>
<message>
<source>&amp;Redo</source>
<translation>&amp;Rétablir</translation>
</message>
<message>
<source>&amp;View</source>
<translation>Affi&amp;chage</translation>
</message>
<message>
<source>&amp;Theme</source>
<translation>&amp;Thème</translation>
</message>
<message>
<source>As the system</source>
<translation>Comme le système</translation>
</message>
<message>
<source>Light</source>
<translation>Clair</translation>
</message>
<message>
<source>Dark</source>
<translation>Sombre</translation>
</message>
<message>
<source>%1 (model-translated)</source>
<translation>%1 (traduit par un modèle)</translation>
</message>
<message>
<source>&amp;Language</source>
<translation>&amp;Langue</translation>
</message>
<message>
<source>The language changes when you next start Polewright.</source>
<translation>La langue changera au prochain démarrage de Polewright.</translation>
</message>
<message>
<source>&amp;Lab</source>
<translation>&amp;Labo</translation>
</message>
<message>
<source>&amp;Help</source>
<translation>&amp;Aide</translation>
</message>
<message>
<source>&amp;Help for this page</source>
<translation>&amp;Aide sur cette page</translation>
</message>
<message>
<source>&amp;Troubleshooting</source>
<translation>&amp;Dépannage</translation>
</message>
<message>
<source>&amp;Licences</source>
<translation>&amp;Licences</translation>
</message>
<message>
<source>&amp;About Polewright</source>
<translation>À &amp;propos de Polewright</translation>
</message>
<message>
<source>About Polewright</source>
<translation>À propos de Polewright</translation>
</message>
<message>
<source>Polewright %1 measures loudspeakers and rooms, and designs their equalizers as fixed-pole parallel filters, after Balázs Bank.

It is free software under the GNU GPL, version 3 or later. Its translations were made by a language model.</source>
<translation>Polewright %1 mesure les enceintes et les pièces, et conçoit leurs égaliseurs sous forme de filtres parallèles à pôles fixes, d’après Balázs Bank.

C’est un logiciel libre sous GNU GPL, version 3 ou ultérieure. Ses traductions ont été faites par un modèle de langage.</translation>
</message>
<message>
<source>It draws with Qt %1 and %2.</source>
<translation>Il dessine avec Qt %1 et %2.</translation>
</message>
<message>
<source>Steps</source>
<translation>Étapes</translation>
</message>
<message>
<source>■  Stop playing</source>
<translation>■  Arrêter la lecture</translation>
</message>
<message>
<source>Workbench</source>
<translation>Atelier</translation>
</message>
<message>
<source>Remove a source?</source>
<translation>Retirer une source ?</translation>
</message>
<message>
<source>These results are made of what you are removing:

%1

They will keep their curves, but forget their recipes. You can undo this.</source>
<translation>Ces résultats reposent sur ce que vous retirez :

%1

Ils garderont leurs courbes, mais oublieront leurs formules. Vous pourrez annuler.</translation>
</message>
<message>
<source>The project is damaged. All that is whole is open: save it under a new name.
%1</source>
<translation>Le projet est endommagé. Tout ce qui est intact est ouvert : enregistrez-le sous un nouveau nom.
%1</translation>
</message>
<message>
<source>Loudspeakers</source>
<translation>Enceintes</translation>
</message>
<message>
<source>Open…</source>
<translation>Ouvrir…</translation>
</message>
<message>
<source>Files are grouped into loudspeakers by their names. Drag a measurement to move it</source>
<translation>Les fichiers sont groupés en enceintes d'après leurs noms. Faites glisser une mesure pour la déplacer</translation>
</message>
<message>
<source>How much the selected position counts. Give your own seat more, or 0 to leave it out</source>
<translation>Combien compte la position choisie. Donnez plus à votre propre place, ou 0 pour l’écarter</translation>
</message>
<message>
<source>Weight</source>
<translation>Poids</translation>
</message>
<message>
<source>Rename…</source>
<translation>Renommer…</translation>
</message>
<message>
<source>Move to</source>
<translation>Déplacer vers</translation>
</message>
<message>
<source>A new loudspeaker</source>
<translation>Une nouvelle enceinte</translation>
</message>
<message>
<source>Rename</source>
<translation>Renommer</translation>
</message>
<message>
<source>Measure my speakers</source>
<translation>Mesurer mes enceintes</translation>
</message>
<message>
<source>You need a measurement microphone and a quiet minute.</source>
<translation>Il vous faut un microphone de mesure et une minute de calme.</translation>
</message>
<message>
<source>Open files…</source>
<translation>Ouvrir des fichiers…</translation>
</message>
<message>
<source>A project, or measurements from REW, ARTA, Klippel and others. You can drop them here too.</source>
<translation>Un projet, ou des mesures de REW, ARTA, Klippel et d’autres. Vous pouvez aussi les déposer ici.</translation>
</message>
<message>
<source>Try the demo room</source>
<translation>Essayer la pièce de démonstration</translation>
</message>
<message>
<source>A simulated pair of loudspeakers. It plays no sound.</source>
<translation>Une paire d’enceintes simulée. Elle ne joue aucun son.</translation>
</message>
<message>
<source>Measure a loudspeaker, see what is wrong, and get an equalizer for it.</source>
<translation>Mesurez une enceinte, voyez ce qui ne va pas, et obtenez un égaliseur pour elle.</translation>
</message>
<message>
<source>Recent</source>
<translation>Récents</translation>
</message>
<message>
<source>The selected curve</source>
<translation>La courbe choisie</translation>
</message>
<message>
<source>In a described system, a position's name is that of its seat</source>
<translation>Dans un système décrit, une position porte le nom de sa place</translation>
</message>
<message>
<source>Colour</source>
<translation>Couleur</translation>
</message>
<message>
<source>In the overlay</source>
<translation>Dans la superposition</translation>
</message>
<message>
<source>Offset (dB)</source>
<translation>Décalage (dB)</translation>
</message>
<message>
<source>Moves the curve in the overlay only</source>
<translation>Ne déplace la courbe que dans la superposition</translation>
</message>
<message>
<source>Kept with the measurement, also when it is saved as a file</source>
<translation>Conservé avec la mesure, même enregistrée dans un fichier</translation>
</message>
<message>
<source>It stays as it was. %1</source>
<translation>Il reste tel quel. %1</translation>
</message>
<message>
<source>changing a curve's look</source>
<translation>changement de l’aspect d’une courbe</translation>
</message>
<message>
<source>changing a recipe</source>
<translation>changement d’une formule</translation>
</message>
<message>
<source>Predictions</source>
<translation>Prévisions</translation>
</message>
<message>
<source>Find a curve</source>
<translation>Chercher une courbe</translation>
</message>
<message>
<source>The curves</source>
<translation>Les courbes</translation>
</message>
<message>
<source>Show all</source>
<translation>Toutes</translation>
</message>
<message>
<source>Hide all</source>
<translation>Aucune</translation>
</message>
<message>
<source>Of the curves that can be seen in the list</source>
<translation>Parmi les courbes visibles dans la liste</translation>
</message>
<message>
<source>showing curves</source>
<translation>affichage de courbes</translation>
</message>
<message>
<source>hiding curves</source>
<translation>masquage de courbes</translation>
</message>
<message>
<source>Wire the output through a resistor to the driver, with an input on each side of the resistor.</source>
<translation>Reliez la sortie au haut-parleur par une résistance, avec une entrée de chaque côté de celle-ci.</translation>
</message>
<message>
<source>Measure the impedance</source>
<translation>Mesurer l’impédance</translation>
</message>
<message>
<source>Thiele-Small parameters</source>
<translation>Paramètres de Thiele-Small</translation>
</message>
<message>
<source>To calibrate the jig, measure it without the driver:</source>
<translation>Pour étalonner le montage, mesurez-le sans le haut-parleur :</translation>
</message>
<message>
<source>Open leads</source>
<translation>Fils ouverts</translation>
</message>
<message>
<source>Joined leads</source>
<translation>Fils joints</translation>
</message>
<message>
<source>A known resistor</source>
<translation>Une résistance connue</translation>
</message>
<message>
<source>In free air</source>
<translation>À l’air libre</translation>
</message>
<message>
<source>The driver alone, held firmly</source>
<translation>Le haut-parleur seul, bien maintenu</translation>
</message>
<message>
<source>Loaded</source>
<translation>Chargé</translation>
</message>
<message>
<source>With a mass on its cone, or in a sealed box, for Vas</source>
<translation>Avec une masse sur la membrane, ou en enceinte close, pour le Vas</translation>
</message>
<message>
<source>%1 is kept on the workbench.</source>
<translation>%1 est conservé dans l’atelier.</translation>
</message>
<message>
<source>measuring an impedance</source>
<translation>mesure d’une impédance</translation>
</message>
<message>
<source>Stop (%1% done)</source>
<translation>Arrêter (%1% fait)</translation>
</message>
<message>
<source>Distortion against level</source>
<translation>Distorsion selon le niveau</translation>
</message>
<message>
<source>The sweeps rise to the level below, unless a limit comes first. Protect your ears.</source>
<translation>Les balayages montent jusqu’au niveau ci-dessous, sauf si une limite est atteinte avant. Protégez vos oreilles.</translation>
</message>
<message>
<source>Start the series</source>
<translation>Lancer la série</translation>
</message>
<message>
<source>Compression</source>
<translation>Compression</translation>
</message>
<message>
<source>The worst figures of each level</source>
<translation>Les pires valeurs de chaque niveau</translation>
</message>
<message>
<source>Series of %1</source>
<translation>Série de %1</translation>
</message>
<message>
<source>measuring a level</source>
<translation>mesure d’un niveau</translation>
</message>
<message>
<source>Live transfer function</source>
<translation>Transfert en direct</translation>
</message>
<message>
<source>Start</source>
<translation>Démarrer</translation>
</message>
<message>
<source>Level and coherence</source>
<translation>Niveau et cohérence</translation>
</message>
<message>
<source>The reference is the loopback input, or else what is played.</source>
<translation>La référence est l’entrée de bouclage, ou sinon ce qui est joué.</translation>
</message>
<message>
<source>Find the delay</source>
<translation>Chercher le retard</translation>
</message>
<message>
<source>Restart the average</source>
<translation>Relancer la moyenne</translation>
</message>
<message>
<source>Keep the trace (Space)</source>
<translation>Garder la trace (Espace)</translation>
</message>
<message>
<source>As a measurement on the workbench, with all its detail</source>
<translation>Comme mesure dans l’atelier, avec tous ses détails</translation>
</message>
<message>
<source>Music…</source>
<translation>Musique…</translation>
</message>
<message>
<source>Noise is exact at once. Music needs longer averaging</source>
<translation>Le bruit est exact tout de suite. La musique demande une moyenne plus longue</translation>
</message>
<message>
<source>Starting the sound</source>
<translation>Démarrage du son</translation>
</message>
<message>
<source>The input clips. Lower the input gain or the level.</source>
<translation>L’entrée sature. Baissez le gain d’entrée ou le niveau.</translation>
</message>
<message>
<source>Kept</source>
<translation>Gardée</translation>
</message>
<message>
<source>Trace</source>
<translation>Trace</translation>
</message>
<message>
<source>keeping a trace</source>
<translation>conservation d’une trace</translation>
</message>
<message>
<source>Match the levels</source>
<translation>Aligner les niveaux</translation>
</message>
<message>
<source>Align the arrivals</source>
<translation>Aligner les arrivées</translation>
</message>
<message>
<source>Calculate…</source>
<translation>Calculer…</translation>
</message>
<message>
<source>Save…</source>
<translation>Sauver…</translation>
</message>
<message>
<source>Overlay</source>
<translation>Superposition</translation>
</message>
<message>
<source>Two cursors</source>
<translation>Deux curseurs</translation>
</message>
<message>
<source>Drag them to read every curve at two places</source>
<translation>Faites-les glisser pour lire chaque courbe en deux endroits</translation>
</message>
<message>
<source>Brings each curve to the level of the first</source>
<translation>Amène chaque courbe au niveau de la première</translation>
</message>
<message>
<source>Otherwise curves that share a timing reference keep their delays</source>
<translation>Sinon, les courbes qui partagent une référence temporelle gardent leurs retards</translation>
</message>
<message>
<source>Measurements and impedances that belong to no loudspeaker</source>
<translation>Des mesures et des impédances qui n’appartiennent à aucune enceinte</translation>
</message>
<message>
<source>A sum, a difference, an average and more, of the selected measurements in the order in which you picked them</source>
<translation>Somme, différence, moyenne et plus encore des mesures choisies, dans l’ordre où vous les avez choisies</translation>
</message>
<message>
<source>To equalize it like any other. A result goes on following its sources</source>
<translation>Pour l’égaliser comme les autres. Un résultat continue de suivre ses sources</translation>
</message>
<message>
<source>Open some files, or measure.</source>
<translation>Ouvrez des fichiers, ou mesurez.</translation>
</message>
<message>
<source>Tick the curves that you want to see.</source>
<translation>Cochez les courbes que vous voulez voir.</translation>
</message>
<message>
<source>The cursors</source>
<translation>Les curseurs</translation>
</message>
<message>
<source>The values at the cursors</source>
<translation>Les valeurs aux curseurs</translation>
</message>
<message>
<source>Difference</source>
<translation>Différence</translation>
</message>
<message>
<source>Calculate</source>
<translation>Calculer</translation>
</message>
<message>
<source>Swap the sources</source>
<translation>Permuter les sources</translation>
</message>
<message>
<source>The result keeps its recipe, and follows its sources. Gain, delay and polarity change the last source.</source>
<translation>Le résultat garde sa formule et suit ses sources. Le gain, le retard et la polarité s’appliquent à la dernière source.</translation>
</message>
<message>
<source>calculating</source>
<translation>calcul</translation>
</message>
<message>
<source>The workbench's tools</source>
<translation>Les outils de l’atelier</translation>
</message>
<message>
<source>Several devices match "%1". Choose one of: %2.</source>
<translation>Plusieurs appareils correspondent à « %1 ». Choisissez parmi : %2.</translation>
</message>
<message>
<source>There is no input device "%1". Connect it, or choose one of these devices: %2.</source>
<translation>Il n’y a pas d’appareil d’entrée « %1 ». Branchez-le, ou choisissez l’un de ces appareils : %2.</translation>
</message>
<message>
<source>There is no output device "%1". Connect it, or choose one of these devices: %2.</source>
<translation>Il n’y a pas d’appareil de sortie « %1 ». Branchez-le, ou choisissez l’un de ces appareils : %2.</translation>
</message>
<message>
<source>Demo room with 2.2 (simulated)</source>
<translation>Pièce de démonstration en 2.2 (simulée)</translation>
</message>
<message>
<source>Demo room with 5.1 (simulated)</source>
<translation>Pièce de démonstration en 5.1 (simulée)</translation>
</message>
<message>
<source>Demo room with an active two-way (simulated)</source>
<translation>Pièce de démonstration en deux voies actives (simulée)</translation>
</message>
<message>
<source>Demo impedance jig (simulated)</source>
<translation>Montage d’impédance de démonstration (simulé)</translation>
</message>
<message>
<source>"%1" has no input channel %2. Choose one from 1 to %3.</source>
<translation>« %1 » n’a pas de canal d’entrée %2. Choisissez-en un de 1 à %3.</translation>
</message>
<message>
<source>"%1" has no output channel %2. Choose one from 1 to %3.</source>
<translation>« %1 » n’a pas de canal de sortie %2. Choisissez-en un de 1 à %3.</translation>
</message>
<message>
<source>Cannot open "%1" at %2 Hz. Its own rate is %3 Hz: choose that, check its cable, and close other programs that use it.</source>
<translation>Impossible d’ouvrir « %1 » à %2 Hz. Sa propre fréquence est %3 Hz : choisissez-la, vérifiez son câble, et fermez les autres programmes qui l’utilisent.</translation>
</message>
<message>
<source>This computer's sound server is PulseAudio, which cannot run an export for PipeWire.</source>
<translation>Le serveur de son de cet ordinateur est PulseAudio, qui ne peut pas exécuter un export pour PipeWire.</translation>
</message>
<message>
<source>It is not clear which output of PipeWire is meant. Make the one with your loudspeakers the default, or name it with --output.</source>
<translation>La sortie de PipeWire à utiliser n’est pas claire. Choisissez par défaut celle de vos enceintes, ou nommez-la avec --output.</translation>
</message>
<message>
<source>"%1" has %2 channels, but this export plays on %3. Choose another output, or another profile for it.</source>
<translation>« %1 » a %2 canaux, mais cet export joue sur %3. Choisissez une autre sortie, ou un autre profil pour elle.</translation>
</message>
<message>
<source>Make "Polewright equalizer" the default output. It plays on "%1".</source>
<translation>Faire de « Polewright equalizer » la sortie par défaut. Elle joue sur « %1 ».</translation>
</message>
<message>
<source>"%1" is running, and filters the sound too.</source>
<translation>« %1 » est en marche et filtre aussi le son.</translation>
</message>
<message>
<source>The equalizer is installed in %1.</source>
<translation>L’égaliseur est installé dans %1.</translation>
</message>
<message>
<source>Choose "Polewright equalizer" as the output.</source>
<translation>Choisissez « Polewright equalizer » comme sortie.</translation>
</message>
<message>
<source>Choose "Polewright equalizer" as the output. If there is none, this PipeWire could not load it: try the form FIR.</source>
<translation>Choisissez « Polewright equalizer » comme sortie. Si elle manque, ce PipeWire n’a pas pu la charger : essayez la forme FIR.</translation>
</message>
<message>
<source>What is installed in %1 holds a crossover. Without it, a tweeter may get the whole band: switch the amplifiers off first.</source>
<translation>Ce qui est installé dans %1 contient un filtre de répartition. Sans lui, un tweeter peut recevoir toute la bande : éteignez d’abord les amplificateurs.</translation>
</message>
<message>
<source>This was measured through Polewright's own equalizer. To design a new one, choose the sound card itself as the output.</source>
<translation>Cette mesure est passée par l’égaliseur de Polewright. Pour en concevoir un nouveau, choisissez la carte son elle-même comme sortie.</translation>
</message>
<message>
<source>An equalizer of Polewright is installed in %1. If this output plays through it, remove it before you measure for a new one.</source>
<translation>Un égaliseur de Polewright est installé dans %1. Si cette sortie passe par lui, retirez-le avant de mesurer pour un nouveau.</translation>
</message>
<message>
<source>The sound system did not start: %1. Check that other programs can play sound.</source>
<translation>Le système audio n’a pas démarré : %1. Vérifiez que d’autres programmes peuvent jouer du son.</translation>
</message>
<message>
<source>Cannot open "%1" at %2 Hz: %3. Check its cable, close other programs that use it, or choose another rate.</source>
<translation>Impossible d’ouvrir « %1 » à %2 Hz : %3. Vérifiez son câble, fermez les autres programmes qui l’utilisent, ou choisissez une autre fréquence.</translation>
</message>
<message>
<source>Cannot open "%1". Check its cable, and look for devices again.</source>
<translation>Impossible d’ouvrir « %1 ». Vérifiez son câble, et cherchez à nouveau les périphériques.</translation>
</message>
<message>
<source>Demo room (simulated)</source>
<translation>Pièce de démonstration (simulée)</translation>
</message>
<message>
<source>%1 is empty: it has a header but no samples. Choose another file.</source>
<translation>%1 est vide : il a un en-tête mais aucun échantillon. Choisissez un autre fichier.</translation>
</message>
<message>
<source>Stopped after %1 of %2 trials, with %3 right. A test that ends early proves nothing.</source>
<translation>Arrêté après %1 essais sur %2, dont %3 justes. Un test interrompu ne prouve rien.</translation>
</message>
<message>
<source>%1 of %2 right. Guessing does as well in %3% of tests, so you heard a difference.</source>
<translation>%1 justes sur %2. Le hasard fait aussi bien dans %3 % des tests : vous avez donc entendu une différence.</translation>
</message>
<message>
<source>%1 of %2 right. Guessing does as well in %3% of tests, so this shows no audible difference.</source>
<translation>%1 justes sur %2. Le hasard fait aussi bien dans %3 % des tests : aucune différence audible n’apparaît donc.</translation>
</message>
<message>
<source>the sound</source>
<translation>le son</translation>
</message>
<message>
<source>The filter has no output for %1 of the sound's %2 channels.</source>
<translation>Le filtre n’a pas de sortie pour %1 des %2 canaux du son.</translation>
</message>
<message>
<source>It has no crossovers, and cannot take the place of the main loudspeakers' equalizers in the system. Design it for the same system.</source>
<translation>Il n’a pas de filtres de coupure, et ne peut pas remplacer les égaliseurs des enceintes principales dans le système. Calculez-le pour le même système.</translation>
</message>
<message>
<source>The room has %1 responses, but the sound has %2 channels. Give as many, or one.</source>
<translation>La pièce a %1 réponses, mais le son a %2 canaux. Donnez-en autant, ou une seule.</translation>
</message>
<message>
<source>%1 plays on channel %2, but "%3" offers only %4. Choose a device with more.</source>
<translation>%1 joue sur le canal %2, mais « %3 » n’en offre que %4. Choisissez un appareil qui en a plus.</translation>
</message>
<message>
<source>%1 plays on channel %2, which is not open yet. Stop, and play again.</source>
<translation>%1 joue sur le canal %2, qui n’est pas encore ouvert. Arrêtez, puis relancez la lecture.</translation>
</message>
<message>
<source>The room is for headphones, and cannot be heard through a system with crossovers. Play without the room.</source>
<translation>La pièce est destinée au casque, et ne peut pas s’écouter sur un système à filtres de coupure. Jouez sans la pièce.</translation>
</message>
<message>
<source>"%1" cannot be played on "%2", since only one of them is simulated. Choose two real devices.</source>
<translation>« %1 » ne peut pas être joué sur « %2 », car un seul des deux est simulé. Choisissez deux appareils réels.</translation>
</message>
<message>
<source>"%1" has stopped: it may have been unplugged. Check its cable, and look for devices again.</source>
<translation>« %1 » s’est arrêté : il a peut-être été débranché. Vérifiez son câble, et recherchez de nouveau les appareils.</translation>
</message>
<message>
<source>It would go around the %1 of channel %2. Design it for the same system.</source>
<translation>Il contournerait le %1 du canal %2. Calculez-le pour le même système.</translation>
</message>
<message>
<source>It has %1 channels, but the system has %2 main loudspeakers.</source>
<translation>Il a %1 canaux, mais le système a %2 enceintes principales.</translation>
</message>
<message>
<source>the system</source>
<translation>le système</translation>
</message>
<message>
<source>It would go around the crossover of channel %1. Design it for the same system.</source>
<translation>Il contournerait le filtre de coupure du canal %1. Concevez-le pour le même système.</translation>
</message>
<message>
<source>It plays something else on channel %1 than the system does. Design it for the same system.</source>
<translation>Il joue sur le canal %1 autre chose que le système. Calculez-le pour le même système.</translation>
</message>
<message>
<source>Starting the noise</source>
<translation>Démarrage du bruit</translation>
</message>
<message>
<source>Averaging output %1</source>
<translation>Moyenne de la sortie %1</translation>
</message>
<message>
<source>Averaging</source>
<translation>Moyenne en cours</translation>
</message>
<message>
<source>The input clipped. Lower the input gain or the level, handle the microphone gently, and measure again.</source>
<translation>L’entrée a écrêté. Baissez le gain d’entrée ou le niveau, maniez le microphone avec douceur, et mesurez de nouveau.</translation>
</message>
<message>
<source>Very little was heard. Check that the pink noise plays, as loud as ordinary music.</source>
<translation>Très peu de son a été capté. Vérifiez que le bruit rose joue, aussi fort qu’une musique ordinaire.</translation>
</message>
<message>
<source>The pink noise stands less than 15 dB above the room's own in many bands. Play louder, or make the room quieter.</source>
<translation>Dans de nombreuses bandes, le bruit rose dépasse celui de la pièce de moins de 15 dB. Jouez plus fort, ou rendez la pièce plus calme.</translation>
</message>
<message>
<source>Listening to the calibrator</source>
<translation>Écoute du calibreur</translation>
</message>
<message>
<source>Demo room, seat %1</source>
<translation>Démonstration, place %1</translation>
</message>
<message>
<source>Checking the level</source>
<translation>Contrôle du niveau</translation>
</message>
<message>
<source>The level check failed at input %1. %2</source>
<translation>Le contrôle du niveau a échoué à l’entrée %1. %2</translation>
</message>
<message>
<source>A limit in dB SPL needs a calibrated microphone. Give its sensitivity, or switch that limit off.</source>
<translation>Une limite en dB SPL demande un microphone étalonné. Indiquez sa sensibilité, ou désactivez cette limite.</translation>
</message>
<message>
<source>Sweeping at %1 dBFS</source>
<translation>Balayage à %1 dBFS</translation>
</message>
<message>
<source>Stopped at %1 dBFS: %2</source>
<translation>Arrêt à %1 dBFS : %2</translation>
</message>
<message>
<source>Ended at %1 dBFS, the highest level that you allow.</source>
<translation>Fin à %1 dBFS, le niveau le plus élevé que vous autorisez.</translation>
</message>
<message>
<source>The input clips, which falsifies the response. Lower the input gain or the level, and measure again.</source>
<translation>L’entrée écrête, ce qui fausse la réponse. Baissez le gain d’entrée ou le niveau, et mesurez de nouveau.</translation>
</message>
<message>
<source>A transfer function needs a reference. Choose an output to play on, or the loopback input that hears what is played.</source>
<translation>Une fonction de transfert demande une référence. Choisissez une sortie, ou l’entrée de bouclage qui entend ce qui est joué.</translation>
</message>
<message>
<source>There is no output to play %1 on. Choose one, or play it from elsewhere.</source>
<translation>Il n’y a pas de sortie pour jouer %1. Choisissez-en une, ou jouez-le ailleurs.</translation>
</message>
<message>
<source>Running</source>
<translation>En cours</translation>
</message>
<message>
<source>Playing the music</source>
<translation>Lecture de la musique</translation>
</message>
<message>
<source>The recording</source>
<translation>L’enregistrement</translation>
</message>
<message>
<source>Measuring output %1</source>
<translation>Mesure de la sortie %1</translation>
</message>
<message>
<source>A sweep at %1 dBFS</source>
<translation>Un balayage à %1 dBFS</translation>
</message>
<message>
<source>Measured through an equalizer.</source>
<translation>Mesuré à travers un égaliseur.</translation>
</message>
<message>
<source>The sound system reported dropped samples. Close other programs, and measure again.</source>
<translation>Le système audio a signalé des échantillons perdus. Fermez les autres programmes, et mesurez de nouveau.</translation>
</message>
<message>
<source>The microphones heard different numbers of sweeps. Check input %1, and measure again.</source>
<translation>Les microphones n’ont pas entendu le même nombre de balayages. Vérifiez l’entrée %1, et mesurez de nouveau.</translation>
</message>
<message>
<source>Measuring %1</source>
<translation>Mesure de %1</translation>
</message>
<message>
<source>Listening: play the sweep's file now</source>
<translation>À l’écoute : jouez le fichier de balayage</translation>
</message>
<message>
<source>No sweep was heard in two minutes. Check that the player plays the same file, and loudly enough.</source>
<translation>Aucun balayage n’a été entendu en deux minutes. Vérifiez que le lecteur joue le même fichier, et assez fort.</translation>
</message>
<message>
<source>The sweep was heard; recording the rest</source>
<translation>Balayage entendu ; enregistrement de la suite</translation>
</message>
<message>
<source>A system is measured with one microphone, seat by seat. Choose one input channel.</source>
<translation>Un système se mesure avec un seul microphone, place par place. Choisissez un seul canal d’entrée.</translation>
</message>
<message>
<source>Choose the output to measure.</source>
<translation>Choisissez la sortie à mesurer.</translation>
</message>
<message>
<source>%1 (%2 of %3)</source>
<translation>%1 (%2 sur %3)</translation>
</message>
<message>
<source>Point the loudspeaker straight at the microphone.</source>
<translation>Orientez l’enceinte droit vers le micro.</translation>
</message>
<message>
<source>Turn the loudspeaker about its baffle until the microphone is %1° to the right of its axis, as you face it.</source>
<translation>Tournez l’enceinte autour de sa façade jusqu’à ce que le micro soit à %1° à droite de son axe, vue de face.</translation>
</message>
<message>
<source>Turn the loudspeaker about its baffle until the microphone is %1° to the left of its axis, as you face it.</source>
<translation>Tournez l’enceinte autour de sa façade jusqu’à ce que le micro soit à %1° à gauche de son axe, vue de face.</translation>
</message>
<message>
<source>Lay the loudspeaker on its side, and turn it until the microphone is %1° off its axis, toward its top.</source>
<translation>Couchez l’enceinte sur le côté, et tournez-la jusqu’à ce que le micro soit à %1° de son axe, vers son sommet.</translation>
</message>
<message>
<source>Lay the loudspeaker on its side, and turn it until the microphone is %1° off its axis, toward its bottom.</source>
<translation>Couchez l’enceinte sur le côté, et tournez-la jusqu’à ce que le micro soit à %1° de son axe, vers sa base.</translation>
</message>
<message>
<source>Put the microphone exactly where it stood for %1.</source>
<translation>Placez le microphone exactement là où il était pour %1.</translation>
</message>
<message>
<source>Put the microphone at %1, where a listener's head would be.</source>
<translation>Placez le microphone à %1, là où serait la tête d’un auditeur.</translation>
</message>
<message>
<source>%1 does not tell on which devices it was measured. Choose an output and an input.</source>
<translation>%1 n’indique pas avec quels appareils la mesure a été faite. Choisissez une sortie et une entrée.</translation>
</message>
<message>
<source>Nothing was measured at %1. Choose another seat.</source>
<translation>Rien n’a été mesuré à %1. Choisissez une autre place.</translation>
</message>
<message>
<source>The outputs' timing is known only at %1. Verify there.</source>
<translation>Le calage des sorties n’est connu qu’à %1. Vérifiez à cet endroit.</translation>
</message>
<message>
<source>"%1" has stopped: it may have been unplugged. Check its cable, look for devices again, and repeat the take.</source>
<translation>« %1 » s’est arrêté : il a peut-être été débranché. Vérifiez son câble, recherchez de nouveau les appareils, et refaites la prise.</translation>
</message>
<message>
<source>The computer was too busy to take the recording, and samples were dropped. Close other programs, and measure again.</source>
<translation>L’ordinateur était trop occupé pour enregistrer, et des échantillons ont été perdus. Fermez les autres programmes, et mesurez de nouveau.</translation>
</message>
<message>
<source>"%1" sends samples that are not numbers. Plug it in again, or choose another input.</source>
<translation>« %1 » envoie des échantillons qui ne sont pas des nombres. Rebranchez-le, ou choisissez une autre entrée.</translation>
</message>
<message>
<source>A recording of %1 s passes the limit of %2 frames. Use fewer or shorter sweeps.</source>
<translation>Un enregistrement de %1 s dépasse la limite de %2 trames. Utilisez des balayages moins nombreux ou plus courts.</translation>
</message>
<message>
<source>Starting in %1 s</source>
<translation>Départ dans %1 s</translation>
</message>
<message>
<source>Output channels</source>
<translation>Canaux de sortie</translation>
</message>
<message>
<source>The loudspeakers to measure, in turn. In stereo, 1 is left and 2 is right</source>
<translation>Les enceintes à mesurer, tour à tour. En stéréo, 1 est la gauche et 2 la droite</translation>
</message>
<message>
<source>Band (Hz)</source>
<translation>Bande (Hz)</translation>
</message>
<message>
<source>Nothing is played outside it. Full is 10:22000, subwoofer 10:300, tweeter 1500:21000</source>
<translation>Rien n’est joué en dehors. La pleine bande est 10:22000, le caisson 10:300, le tweeter 1500:21000</translation>
</message>
<message>
<source>Level (dBFS)</source>
<translation>Niveau (dBFS)</translation>
</message>
<message>
<source>The highest peak that is played. Aim for the loudness of ordinary music</source>
<translation>La plus haute crête jouée. Visez le volume d’une musique ordinaire</translation>
</message>
<message>
<source>Sample rate (Hz)</source>
<translation>Échantillonnage (Hz)</translation>
</message>
<message>
<source>Otherwise 48000, or what a device offers instead</source>
<translation>Sinon 48000, ou ce qu’un appareil propose à la place</translation>
</message>
<message>
<source>Sweep length (s)</source>
<translation>Durée du balayage (s)</translation>
</message>
<message>
<source>A longer sweep overcomes more noise</source>
<translation>Un balayage plus long surmonte plus de bruit</translation>
</message>
<message>
<source>Sweeps to average</source>
<translation>Balayages moyennés</translation>
</message>
<message>
<source>Each doubling lowers the noise by 3 dB, and a spoilt sweep is left out</source>
<translation>Chaque doublement baisse le bruit de 3 dB, et un balayage gâché est écarté</translation>
</message>
<message>
<source>Timing reference</source>
<translation>Référence de temps</translation>
</message>
<message>
<source>The output that marks time for all, so that delays compare: a loudspeaker with treble, or a loopback</source>
<translation>La sortie qui marque le temps pour toutes, afin de comparer les retards : une enceinte avec de l’aigu, ou un bouclage</translation>
</message>
<message>
<source>Wake-up (s)</source>
<translation>Réveil (s)</translation>
</message>
<message>
<source>Quiet noise first, for a receiver that swallows the start of a sound</source>
<translation>D’abord un bruit faible, pour un ampli qui avale le début d’un son</translation>
</message>
<message>
<source>Decay (s)</source>
<translation>Décroissance (s)</translation>
</message>
<message>
<source>The silence after each sweep. A hall or a church needs more than a living room</source>
<translation>Le silence après chaque balayage. Une salle ou une église en demande plus qu’un salon</translation>
</message>
<message>
<source>Input channels</source>
<translation>Canaux d’entrée</translation>
</message>
<message>
<source>The microphones, which all record at once. In the demo room, the seats</source>
<translation>Les microphones, qui enregistrent tous à la fois. Dans la pièce de démonstration, les places</translation>
</message>
<message>
<source>Loopback input</source>
<translation>Entrée de bouclage</translation>
</message>
<message>
<source>The input that a cable joins to the timing reference, or else to the loudspeaker's own output</source>
<translation>L’entrée qu’un câble relie à la référence de temps, ou sinon à la sortie de l’enceinte</translation>
</message>
<message>
<source>Streams</source>
<translation>Flux</translation>
</message>
<message>
<source>Separate opens the output and the input apart, for a device that fails to do both at once</source>
<translation>« Séparés » ouvre la sortie et l’entrée à part, pour un appareil qui ne sait pas faire les deux à la fois</translation>
</message>
<message>
<source>Countdown (s)</source>
<translation>Compte à rebours (s)</translation>
</message>
<message>
<source>Time to leave the room before each take</source>
<translation>Le temps de quitter la pièce avant chaque prise</translation>
</message>
<message>
<source>Input %1 cannot be both a microphone and the loopback. Choose another channel for one of them.</source>
<translation>L’entrée %1 ne peut pas être à la fois un microphone et le bouclage. Choisissez un autre canal pour l’un des deux.</translation>
</message>
<message>
<source>One loopback cable cannot follow several loudspeakers. Join it to a spare output, and make that the timing reference.</source>
<translation>Un seul câble de bouclage ne peut pas suivre plusieurs enceintes. Reliez-le à une sortie libre, et faites-en la référence de temps.</translation>
</message>
<message>
<source>There are %1 calibrations for %2 microphones. Give one for all, or one for each.</source>
<translation>Il y a %1 étalonnages pour %2 microphones. Donnez-en un pour tous, ou un pour chacun.</translation>
</message>
<message>
<source>%1 begins with silence, or is shorter than a second. Choose other music.</source>
<translation>%1 commence par un silence ou dure moins d’une seconde. Choisissez une autre musique.</translation>
</message>
<message>
<source>The test signal is not finite or is beyond full scale, so it was not played. Lower its level.</source>
<translation>Le signal de test n’est pas fini ou dépasse la pleine échelle : il n’a pas été joué. Baissez son niveau.</translation>
</message>
<message>
<source>"%1" cannot be heard by "%2", since only one of them is simulated. Choose two real devices, or the demo room for both.</source>
<translation>« %1 » ne peut pas être entendu par « %2 », car un seul des deux est simulé. Choisissez deux appareils réels, ou la pièce de démonstration pour les deux.</translation>
</message>
<message>
<source>"%1" cannot be heard by "%2". Choose the same demo room for both.</source>
<translation>« %1 » ne peut pas être entendu par « %2 ». Choisissez la même pièce de démonstration pour les deux.</translation>
</message>
<message>
<source>This needs an output device of this computer. Choose one in place of another player.</source>
<translation>Il faut ici un appareil de sortie de cet ordinateur. Choisissez-en un à la place d’un autre lecteur.</translation>
</message>
<message>
<source>Where the subwoofer hands over; otherwise it is found from the two, or is 80 if one is added</source>
<translation>Là où le caisson passe le relais ; sinon elle est déduite des deux, ou vaut 80 si un filtre est ajouté</translation>
</message>
<message>
<source>Add a crossover</source>
<translation>Ajouter un filtre de coupure</translation>
</message>
<message>
<source>For measurements that were made without one: adds a slope of 24 dB an octave to each</source>
<translation>Pour des mesures faites sans filtre : ajoute à chacune une pente de 24 dB par octave</translation>
</message>
<message>
<source>%1 is an impulse response, so it needs a window that ends before the first reflection, such as 5 ms.</source>
<translation>%1 est une réponse impulsionnelle : il lui faut une fenêtre qui finit avant la première réflexion, par exemple 5 ms.</translation>
</message>
<message>
<source>A port is added by its size. Give the diameters of the cone and of the port.</source>
<translation>Un évent s’ajoute selon sa taille. Indiquez les diamètres de la membrane et de l’évent.</translation>
</message>
<message>
<source>%1 has no phase, and below the tuning the port cancels the cone. Export both with phase.</source>
<translation>%1 n’a pas de phase, et sous l’accord l’évent annule la membrane. Exportez les deux avec la phase.</translation>
</message>
<message>
<source>The near field ends at %1 Hz. Choose a splice below that.</source>
<translation>Le champ proche s’arrête à %1 Hz. Choisissez un raccord plus bas.</translation>
</message>
<message>
<source>The far field is valid from %1 Hz up, but the near field ends at %2 Hz. Measure it further up, or use a longer gate.</source>
<translation>Le champ lointain est valable à partir de %1 Hz, mais le champ proche s’arrête à %2 Hz. Mesurez-le plus haut, ou prenez une fenêtre plus longue.</translation>
</message>
<message>
<source>At %1 Hz there is no room for the splice, since both fields are known only from %2 Hz up. Choose a higher one, or use a longer gate.</source>
<translation>À %1 Hz, le raccord n’a pas de place, car les deux champs ne sont connus qu’à partir de %2 Hz. Choisissez-le plus haut, ou prenez une fenêtre plus longue.</translation>
</message>
<message>
<source>The near field of this cone holds only up to %1 Hz, which is below the splice.</source>
<translation>Le champ proche de cette membrane ne vaut que jusqu’à %1 Hz, ce qui est sous le raccord.</translation>
</message>
<message>
<source>Cone diameter (cm)</source>
<translation>Diamètre de la membrane (cm)</translation>
</message>
<message>
<source>From the middle of the surround to its middle</source>
<translation>Du milieu de la suspension à son milieu opposé</translation>
</message>
<message>
<source>Cones</source>
<translation>Membranes</translation>
</message>
<message>
<source>How many like the measured one play in the box</source>
<translation>Combien de membranes comme celle mesurée jouent dans l’enceinte</translation>
</message>
<message>
<source>Port diameter (cm)</source>
<translation>Diamètre de l’évent (cm)</translation>
</message>
<message>
<source>Of the port or the passive radiator; for a slot, that of a circle with the same area</source>
<translation>De l’évent ou du radiateur passif ; pour une fente, celui d’un cercle de même surface</translation>
</message>
<message>
<source>Ports</source>
<translation>Évents</translation>
</message>
<message>
<source>How many like the measured one the box has</source>
<translation>Combien d’évents comme celui mesuré compte l’enceinte</translation>
</message>
<message>
<source>Baffle width (cm)</source>
<translation>Largeur de la façade (cm)</translation>
</message>
<message>
<source>For the baffle step; a loudspeaker in a wall has none</source>
<translation>Pour l’effet de baffle ; une enceinte encastrée n’en a pas</translation>
</message>
<message>
<source>Baffle height (cm)</source>
<translation>Hauteur de la façade (cm)</translation>
</message>
<message>
<source>With it, the step is worked out from the baffle's edges</source>
<translation>Avec elle, l’effet de baffle est calculé d’après les arêtes de la façade</translation>
</message>
<message>
<source>Far field's gate (ms)</source>
<translation>Fenêtre du champ lointain (ms)</translation>
</message>
<message>
<source>For an impulse response, up to its first reflection; for a frequency response, the gate that it was made with</source>
<translation>Pour une réponse impulsionnelle, jusqu’à sa première réflexion ; pour une réponse en fréquence, la fenêtre avec laquelle elle a été faite</translation>
</message>
<message>
<source>Splice (Hz)</source>
<translation>Raccord (Hz)</translation>
</message>
<message>
<source>Where the far field takes over; auto is at two cycles of its gate</source>
<translation>Là où le champ lointain prend le relais ; en automatique, à deux périodes de sa fenêtre</translation>
</message>
<message>
<source>The far field does not tell its gate, so 5 ms are assumed. Give the window if it was another.</source>
<translation>Le champ lointain n’indique pas sa fenêtre : 5 ms sont supposées. Indiquez-la si elle était autre.</translation>
</message>
<message>
<source>%1 or %2 is silent at the splice. Check the files.</source>
<translation>%1 ou %2 est silencieux au raccord. Vérifiez les fichiers.</translation>
</message>
<message>
<source>At the splice, the two differ in shape by %1 dB. Check the baffle's size, and that the gate holds no reflection.</source>
<translation>Au raccord, les deux formes diffèrent de %1 dB. Vérifiez la taille de la façade, et que la fenêtre ne contient aucune réflexion.</translation>
</message>
<message>
<source>%1 covers less than an octave, which is too little to tell its phase.</source>
<translation>%1 couvre moins d’une octave, trop peu pour en connaître la phase.</translation>
</message>
<message>
<source>EDT (s)</source>
<translation>EDT (s)</translation>
</message>
<message>
<source>The early decay time, from the first 10 dB: how reverberant it sounds</source>
<translation>Le temps de décroissance initial, sur les 10 premiers dB : la réverbération perçue</translation>
</message>
<message>
<source>T20 (s)</source>
<translation>T20 (s)</translation>
</message>
<message>
<source>RT60, the time to die away by 60 dB, from the slope between -5 and -25 dB</source>
<translation>RT60, le temps pour s’éteindre de 60 dB, d’après la pente entre -5 et -25 dB</translation>
</message>
<message>
<source>T30 (s)</source>
<translation>T30 (s)</translation>
</message>
<message>
<source>RT60, the time to die away by 60 dB, from the slope between -5 and -35 dB</source>
<translation>RT60, le temps pour s’éteindre de 60 dB, d’après la pente entre -5 et -35 dB</translation>
</message>
<message>
<source>C50 (dB)</source>
<translation>C50 (dB)</translation>
</message>
<message>
<source>Clarity for speech: the first 50 ms against the rest</source>
<translation>Clarté pour la parole : les 50 premières ms par rapport au reste</translation>
</message>
<message>
<source>C80 (dB)</source>
<translation>C80 (dB)</translation>
</message>
<message>
<source>Clarity for music: the first 80 ms against the rest</source>
<translation>Clarté pour la musique : les 80 premières ms par rapport au reste</translation>
</message>
<message>
<source>D50 (%)</source>
<translation>D50 (%)</translation>
</message>
<message>
<source>Definition: the share of the sound that comes in the first 50 ms</source>
<translation>Définition : la part du son qui arrive dans les 50 premières ms</translation>
</message>
<message>
<source>Range (dB)</source>
<translation>Dynamique (dB)</translation>
</message>
<message>
<source>How far the decay falls before it meets the noise</source>
<translation>Jusqu’où descend la décroissance avant de rejoindre le bruit</translation>
</message>
<message>
<source>The delay holds only if both measurements share their time zero. If in doubt, measure both with a timing reference.</source>
<translation>Le retard ne vaut que si les deux mesures ont la même origine des temps. Dans le doute, mesurez les deux avec une référence de temps.</translation>
</message>
<message>
<source>No delay brings the two into step. Check that both were measured at one spot, or try another crossover.</source>
<translation>Aucun retard ne met les deux en phase. Vérifiez qu’ils ont été mesurés au même endroit, ou essayez une autre coupure.</translation>
</message>
<message>
<source>%1 plays about as high as %2, so it may be no subwoofer.</source>
<translation>%1 monte à peu près aussi haut que %2 : ce n’est peut-être pas un caisson.</translation>
</message>
<message>
<source>The level holds only if both were measured at one volume. Check that before you change it by so much.</source>
<translation>Le niveau ne vaut que si les deux ont été mesurés au même volume. Vérifiez-le avant de le changer autant.</translation>
</message>
<message>
<source>Leave the delay as it is.</source>
<translation>Laissez le retard tel quel.</translation>
</message>
<message>
<source>Delay the subwoofer by %1 ms, or take %2 m off its distance in a receiver.</source>
<translation>Retardez le caisson de %1 ms, ou retirez %2 m à sa distance dans l’ampli.</translation>
</message>
<message>
<source>Delay the mains by %1 ms, or add %2 m to the subwoofer's distance in a receiver.</source>
<translation>Retardez les enceintes principales de %1 ms, ou ajoutez %2 m à la distance du caisson dans l’ampli.</translation>
</message>
<message>
<source>Invert the subwoofer's polarity.</source>
<translation>Inversez la polarité du caisson.</translation>
</message>
<message>
<source>Leave the polarity as it is.</source>
<translation>Laissez la polarité telle quelle.</translation>
</message>
<message>
<source>Leave the level as it is.</source>
<translation>Laissez le niveau tel quel.</translation>
</message>
<message>
<source>Turn the subwoofer up by %1 dB.</source>
<translation>Montez le caisson de %1 dB.</translation>
</message>
<message>
<source>Turn the subwoofer down by %1 dB.</source>
<translation>Baissez le caisson de %1 dB.</translation>
</message>
<message>
<source>Around %1 Hz, the two then lose %2 dB to each other, in place of %3 dB.</source>
<translation>Autour de %1 Hz, les deux ne se font alors perdre que %2 dB, au lieu de %3 dB.</translation>
</message>
<message>
<source>%1 covers %2 to %3 Hz, which does not reach across the crossover at %4 Hz. Measure it over a wider band.</source>
<translation>%1 couvre de %2 à %3 Hz, ce qui ne franchit pas la coupure à %4 Hz. Mesurez-le sur une bande plus large.</translation>
</message>
<message>
<source>%1 ms is too short to show anything of %2. Choose a longer span.</source>
<translation>%1 ms sont trop courtes pour montrer quoi que ce soit de %2. Choisissez une durée plus longue.</translation>
</message>
<message>
<source>"%1" is not a number. Give one from %2 to %3.</source>
<translation>« %1 » n’est pas un nombre. Donnez-en un de %2 à %3.</translation>
</message>
<message>
<source>"%1" could be %2 or %3. Write one of those.</source>
<translation>« %1 » peut valoir %2 ou %3. Écrivez l’un des deux.</translation>
</message>
<message>
<source>%1 is out of range. Give a number from %2 to %3.</source>
<translation>%1 est hors limites. Donnez un nombre de %2 à %3.</translation>
</message>
<message>
<source>%1 has a fraction. Give a whole number from %2 to %3.</source>
<translation>%1 a des décimales. Donnez un nombre entier de %2 à %3.</translation>
</message>
<message>
<source>Channel %1 is given twice. Give each once, such as 1,2.</source>
<translation>Le canal %1 est donné deux fois. Donnez chacun une fois, par exemple 1,2.</translation>
</message>
<message>
<source>"%1" is not known. Choose one of: %2.</source>
<translation>« %1 » est inconnu. Choisissez parmi : %2.</translation>
</message>
<message>
<source>The limits leave an error of %1 dB even to a perfect fit.</source>
<translation>Les limites laissent une erreur de %1 dB même à un ajustement parfait.</translation>
</message>
<message>
<source>The best fit is a tie: %1.</source>
<translation>Meilleurs, à égalité : %1.</translation>
</message>
<message>
<source>The best fit: %1.</source>
<translation>Meilleur ajustement : %1.</translation>
</message>
<message>
<source>Within %1 dB of it, which is too little to hear: %2.</source>
<translation>À moins de %1 dB, ce qui ne s’entend pas : %2.</translation>
</message>
<message>
<source>The seats differ by %1 dB, which is more than any two methods do.</source>
<translation>Les places diffèrent de %1 dB, plus que deux méthodes quelconques.</translation>
</message>
<message>
<source>%1 over %2</source>
<translation>%1 plus de %2</translation>
</message>
<message>
<source>Sections to come within %1 dB of what the limits allow: %2.</source>
<translation>Sections pour approcher à %1 dB ce que les limites permettent : %2.</translation>
</message>
<message>
<source>None gets there with %1.</source>
<translation>Aucune n’y arrive avec %1.</translation>
</message>
<message>
<source>%1 are enough for: %2.</source>
<translation>%1 suffisent pour : %2.</translation>
</message>
<message>
<source>Some bass notes boom.</source>
<translation>Certaines notes graves ronflent.</translation>
</message>
<message>
<source>Some bass notes go missing.</source>
<translation>Certaines notes graves disparaissent.</translation>
</message>
<message>
<source>Voices sound thick.</source>
<translation>Les voix sont épaisses.</translation>
</message>
<message>
<source>Voices sound thin.</source>
<translation>Les voix sont maigres.</translation>
</message>
<message>
<source>The midrange sounds boxy.</source>
<translation>Le médium a un son de boîte.</translation>
</message>
<message>
<source>The midrange sounds hollow.</source>
<translation>Le médium sonne creux.</translation>
</message>
<message>
<source>The sound is hard and glaring.</source>
<translation>Le son est dur et criard.</translation>
</message>
<message>
<source>Voices seem far away.</source>
<translation>Les voix semblent lointaines.</translation>
</message>
<message>
<source>The treble is sharp.</source>
<translation>L’aigu est agressif.</translation>
</message>
<message>
<source>The treble is dull.</source>
<translation>L’aigu est terne.</translation>
</message>
<message>
<source>The filters that were set by hand leave it.</source>
<translation>Les filtres réglés à la main le laissent.</translation>
</message>
<message>
<source>The device's %1 filters do not suffice for it. A narrower band leaves more of them for the rest.</source>
<translation>Les %1 filtres de l'appareil n'y suffisent pas. Une bande plus étroite en laisse davantage pour le reste.</translation>
</message>
<message>
<source>The sections do not suffice for it. More of them would.</source>
<translation>Les sections n’y suffisent pas. Il en faudrait davantage.</translation>
</message>
<message>
<source>The cut limit of %1 dB is reached.</source>
<translation>La limite d’atténuation de %1 dB est atteinte.</translation>
</message>
<message>
<source>Only cuts are allowed.</source>
<translation>Seules les atténuations sont permises.</translation>
</message>
<message>
<source>Without a preamp, nothing may be boosted.</source>
<translation>Sans préampli, rien ne peut être amplifié.</translation>
</message>
<message>
<source>The loudspeaker has rolled off there, and a boost would only strain it.</source>
<translation>L’enceinte ne descend ou ne monte plus jusque-là, et amplifier ne ferait que la fatiguer.</translation>
</message>
<message>
<source>The boost limit of %1 dB protects the loudspeaker and the amplifier.</source>
<translation>La limite d’amplification de %1 dB protège l’enceinte et l’amplificateur.</translation>
</message>
<message>
<source>The seats differ by %1 dB there, so more would help one and harm another.</source>
<translation>Les places y diffèrent de %1 dB : en faire plus aiderait l’une et nuirait à l’autre.</translation>
</message>
<message>
<source>So narrow a dip is sound that cancels itself, and a boost would cancel too. Moving the loudspeaker or the seat may help.</source>
<translation>Un creux si étroit est un son qui s’annule, et une amplification s’annulerait aussi. Déplacer l’enceinte ou le siège peut aider.</translation>
</message>
<message>
<source>The limits allow no more.</source>
<translation>Les limites ne permettent pas davantage.</translation>
</message>
<message>
<source>Everything below %1 Hz. %2</source>
<translation>Tout ce qui est sous %1 Hz. %2</translation>
</message>
<message>
<source>Everything above %1 Hz. %2</source>
<translation>Tout ce qui est au-dessus de %1 Hz. %2</translation>
</message>
<message>
<source>The shape below %1 Hz, though the filter changes the level there by up to %2 dB. %3</source>
<translation>La forme sous %1 Hz, bien que le filtre y change le niveau jusqu'à %2 dB. %3</translation>
</message>
<message>
<source>The shape above %1 Hz, though the filter changes the level there by up to %2 dB. %3</source>
<translation>La forme au-dessus de %1 Hz, bien que le filtre y change le niveau jusqu'à %2 dB. %3</translation>
</message>
<message>
<source>Everything below %1 Hz. %2 From there to %3 Hz, the correction fades in, to %4 dB.</source>
<translation>Tout ce qui est sous %1 Hz. %2 De là à %3 Hz, la correction s'installe, jusqu'à %4 dB.</translation>
</message>
<message>
<source>Everything above %1 Hz. %2 From %3 Hz to there, the correction fades out, from %4 dB.</source>
<translation>Tout ce qui est au-dessus de %1 Hz. %2 De %3 Hz jusque-là, la correction s'efface, depuis %4 dB.</translation>
</message>
<message>
<source>It was not measured.</source>
<translation>Cela n’a pas été mesuré.</translation>
</message>
<message>
<source>A gate of %1 ms does not resolve it.</source>
<translation>Une fenêtre de %1 ms ne le résout pas.</translation>
</message>
<message>
<source>It lies outside the chosen band.</source>
<translation>C’est hors de la bande choisie.</translation>
</message>
<message>
<source>The largest boost is %1 dB, at %2 Hz.</source>
<translation>La plus forte amplification est de %1 dB, à %2 Hz.</translation>
</message>
<message>
<source>It takes %1 dB of headroom: the export turns the level down by so much, so that nothing clips.</source>
<translation>Cela prend %1 dB de marge : l’export baisse le niveau d’autant, pour que rien n’écrête.</translation>
</message>
<message>
<source>It takes no headroom, since nothing is boosted.</source>
<translation>Cela ne prend aucune marge, puisque rien n’est amplifié.</translation>
</message>
<message>
<source>Music will be about %1 dB quieter until you turn the volume up.</source>
<translation>La musique sera environ %1 dB moins forte tant que vous ne montez pas le volume.</translation>
</message>
<message>
<source>It lies outside the band of %1 to %2 Hz.</source>
<translation>C’est hors de la bande de %1 à %2 Hz.</translation>
</message>
<message>
<source>The target's stop band is not followed: at %1 Hz, the result lies %2 dB above it. %3 An equalizer protects no driver; a crossover does.</source>
<translation>La bande coupée de la cible n’est pas suivie : à %1 Hz, le résultat est %2 dB au-dessus. %3 Un égaliseur ne protège aucun haut-parleur ; une coupure, si.</translation>
</message>
<message>
<source>At %1 Hz, the result lies %2 dB above the target. %3</source>
<translation>À %1 Hz, le résultat est %2 dB au-dessus de la cible. %3</translation>
</message>
<message>
<source>At %1 Hz, the result lies %2 dB below the target. %3</source>
<translation>À %1 Hz, le résultat est %2 dB sous la cible. %3</translation>
</message>
<message>
<source>The mean distance from the target goes from %1 to %2 dB.</source>
<translation>L’écart moyen à la cible passe de %1 à %2 dB.</translation>
</message>
<message>
<source>A peak of %1 dB at %2 Hz. %3</source>
<translation>Une bosse de %1 dB à %2 Hz. %3</translation>
</message>
<message>
<source>A dip of %1 dB at %2 Hz. %3</source>
<translation>Un creux de %1 dB à %2 Hz. %3</translation>
</message>
<message>
<source>The peak at %1 Hz, from %2 to %3 dB.</source>
<translation>La bosse à %1 Hz, de %2 à %3 dB.</translation>
</message>
<message>
<source>The dip at %1 Hz, from %2 to %3 dB.</source>
<translation>Le creux à %1 Hz, de %2 à %3 dB.</translation>
</message>
<message>
<source>Little: the response is within 2 dB of the target throughout the band.</source>
<translation>Peu de chose : la réponse reste à moins de 2 dB de la cible dans toute la bande.</translation>
</message>
<message>
<source>Nothing that lies more than 2 dB from the target.</source>
<translation>Rien qui s’écarte de plus de 2 dB de la cible.</translation>
</message>
<message>
<source>What was wrong</source>
<translation>Ce qui n’allait pas</translation>
</message>
<message>
<source>What was corrected</source>
<translation>Ce qui a été corrigé</translation>
</message>
<message>
<source>What was left alone, and why</source>
<translation>Ce qui a été laissé, et pourquoi</translation>
</message>
<message>
<source>What it costs</source>
<translation>Ce que cela coûte</translation>
</message>
<message>
<source>An equalizer would not help here: the response is already within %1 dB of the target.</source>
<translation>Un égaliseur n’aiderait pas ici : la réponse est déjà à moins de %1 dB de la cible.</translation>
</message>
<message>
<source>An equalizer would not help here: the seats disagree, and their error is expected to go from %1 to %2 dB. Move the loudspeaker, or equalize for fewer seats.</source>
<translation>Un égaliseur n’aiderait pas ici : les places divergent, et leur erreur devrait passer de %1 à %2 dB. Déplacez l’enceinte, ou égalisez pour moins de places.</translation>
</message>
<message>
<source>This equalizer would not help: the error goes from %1 to %2 dB. Try more sections, another method or wider limits.</source>
<translation>Cet égaliseur n’aiderait pas : l’erreur passe de %1 à %2 dB. Essayez plus de sections, une autre méthode ou des limites plus larges.</translation>
</message>
<message>
<source>Imported</source>
<translation>Importé</translation>
</message>
<message>
<source>A finished equalizer: imported, or pinned earlier</source>
<translation>Un égaliseur achevé : importé, ou épinglé plus tôt</translation>
</message>
<message>
<source>It plays nothing on this loudspeaker's channel.</source>
<translation>Il ne joue rien sur le canal de cette enceinte.</translation>
</message>
<message>
<source>Not as predicted: the sum is %1 dB from the prediction on average, and %2 dB around %3 Hz. Check the microphone's place, and each output's cable, polarity and volume.</source>
<translation>Pas comme prévu : la somme est en moyenne à %1 dB de la prévision, et à %2 dB vers %3 Hz. Vérifiez l’emplacement du microphone, ainsi que le câble, la polarité et le volume de chaque sortie.</translation>
</message>
<message>
<source>As predicted: from %2 to %3 Hz the result is %1 dB from the prediction, on average.</source>
<translation>Comme prévu : de %2 à %3 Hz, le résultat est en moyenne à %1 dB de la prévision.</translation>
</message>
<message>
<source>Not as predicted: from %2 to %3 Hz the result is %1 dB from the prediction, on average. Put the microphone where it stood before, and switch any other equalizer off.</source>
<translation>Pas comme prévu : de %2 à %3 Hz, le résultat est en moyenne à %1 dB de la prévision. Replacez le microphone là où il était, et désactivez tout autre égaliseur.</translation>
</message>
<message>
<source>%1 plays on output %2, which has no measurement at this seat. Measure it first.</source>
<translation>%1 joue sur la sortie %2, qui n’a pas de mesure à cette place. Mesurez-la d’abord.</translation>
</message>
<message>
<source>The new measurement and %1 have no band in common. Measure the same loudspeaker again.</source>
<translation>La nouvelle mesure et %1 n’ont aucune bande en commun. Mesurez de nouveau la même enceinte.</translation>
</message>
<message>
<source>%1 is nearly silent, %2 dB below the other bass, so it was not equalized or turned up. Check its power, its cable and its volume, and measure it again.</source>
<translation>%1 est presque muet, %2 dB sous le reste du grave, et n'a donc été ni égalisé ni monté. Vérifiez son alimentation, son câble et son volume, puis mesurez-le de nouveau.</translation>
</message>
<message>
<source>%1 is nearly silent at the seat %2. Measure it there again.</source>
<translation>%1 est presque muet à la place %2. Mesurez-le de nouveau à cet endroit.</translation>
</message>
<message>
<source>%1 measures like %2 at the seat %3. Unless they stand together, check that each was measured by itself, and that no file is given twice.</source>
<translation>%1 se mesure comme %2 à la place %3. S'ils ne sont pas côte à côte, vérifiez que chacun a été mesuré seul et qu'aucun fichier n'est donné deux fois.</translation>
</message>
<message>
<source>Equalize each output by itself</source>
<translation>Égaliser chaque sortie à part</translation>
</message>
<message>
<source>Do not design subwoofers and mains, or drivers, together: equalize each alone, and then align them</source>
<translation>Ne pas calculer ensemble caissons et enceintes, ou haut-parleurs : égaliser chacun seul, puis les aligner</translation>
</message>
<message>
<source>Most output lost (dB)</source>
<translation>Perte de niveau max. (dB)</translation>
</message>
<message>
<source>The most that the subwoofers may lose of how loud they can play, for an even bass</source>
<translation>Ce que les caissons peuvent perdre au plus de leur niveau maximal, pour un grave régulier</translation>
</message>
<message>
<source>Take the design whose lost output is nearest to this; auto takes the one that does best, also at seats left out</source>
<translation>Prendre le calcul dont la perte de niveau en est la plus proche ; auto prend celui qui réussit le mieux, y compris aux places laissées de côté</translation>
</message>
<message>
<source>Loudspeakers support each other</source>
<translation>Les enceintes s'entraident</translation>
</message>
<message>
<source>Below 150 Hz, let each output help with the inputs that it does not play, behind its own crossover</source>
<translation>Sous 150 Hz, laisser chaque sortie aider les entrées qu'elle ne joue pas, derrière son propre filtre de coupure</translation>
</message>
<message>
<source>Shared sections</source>
<translation>Sections communes</translation>
</message>
<message>
<source>So many more filters that all subwoofers have in common, as on a miniDSP's input</source>
<translation>Autant de filtres en plus, communs à tous les caissons, comme à l'entrée d'un miniDSP</translation>
</message>
<message>
<source>Longest delay (ms)</source>
<translation>Retard maximal (ms)</translation>
</message>
<message>
<source>The longest delay that your device can set</source>
<translation>Le plus long retard que votre appareil peut régler</translation>
</message>
<message>
<source>Receiver without filters</source>
<translation>Ampli-tuner sans filtres</translation>
</message>
<message>
<source>Design for a receiver that has only distances, levels, polarities and a list of crossover frequencies</source>
<translation>Calculer pour un ampli-tuner qui n'a que des distances, des niveaux, des polarités et une liste de fréquences de coupure</translation>
</message>
<message>
<source>Its crossovers (Hz)</source>
<translation>Ses coupures (Hz)</translation>
</message>
<message>
<source>For a receiver: the frequencies that it offers</source>
<translation>Pour un ampli-tuner : les fréquences qu'il propose</translation>
</message>
<message>
<source>Distance step (m)</source>
<translation>Pas de distance (m)</translation>
</message>
<message>
<source>For a receiver: distances are multiples of this</source>
<translation>Pour un ampli-tuner : les distances en sont des multiples</translation>
</message>
<message>
<source>Level step (dB)</source>
<translation>Pas de niveau (dB)</translation>
</message>
<message>
<source>For a receiver: levels are multiples of this</source>
<translation>Pour un ampli-tuner : les niveaux en sont des multiples</translation>
</message>
<message>
<source>The subwoofers cannot share filters, since one is silent, has its phase corrected, or alone is parametric. Give them the same method, or share no sections.</source>
<translation>Les caissons ne peuvent pas partager de filtres, car l'un est muet, a sa phase corrigée ou est seul à être paramétrique. Donnez-leur la même méthode, ou ne partagez aucune section.</translation>
</message>
<message>
<source>%1 subwoofers can stand at %2 places in more than %3 ways, which would take too long to design. Remove the least likely places.</source>
<translation>%1 caissons peuvent occuper %2 emplacements de plus de %3 façons, ce qui serait trop long à calculer. Retirez les emplacements les moins probables.</translation>
</message>
<message>
<source>%1 subwoofer(s) and %2 measured place(s) leave nothing to choose. Describe each place as a subwoofer, and measure more places than you have subwoofers.</source>
<translation>Avec %1 caisson(s) et %2 emplacement(s) mesuré(s), il n'y a rien à choisir. Décrivez chaque emplacement comme un caisson, et mesurez plus d'emplacements que vous n'avez de caissons.</translation>
</message>
<message>
<source>Places are ranked by their sums, so the alignment must not be off.</source>
<translation>Les emplacements sont classés d'après leurs sommes, l'alignement ne doit donc pas être désactivé.</translation>
</message>
<message>
<source>"%1" is neither an angle nor FROM:TO:STEP, such as 0:60:15.</source>
<translation>« %1 » n’est ni un angle ni DE:À:PAS, comme 0:60:15.</translation>
</message>
<message>
<source>The limit is %1 angles in a plane. Take wider steps.</source>
<translation>La limite est de %1 angles par plan. Prenez des pas plus grands.</translation>
</message>
<message>
<source>The filter gives %1 nothing to play. Design it for the same system.</source>
<translation>Le filtre ne donne rien à jouer à %1. Calculez-le pour le même système.</translation>
</message>
<message>
<source>No active loudspeaker plays %1. That takes a crossover between drivers.</source>
<translation>Aucune enceinte active ne joue %1. Il y faut une coupure entre haut-parleurs.</translation>
</message>
<message>
<source>%1 was measured from %2 Hz up.</source>
<translation>%1 a été mesuré à partir de %2 Hz.</translation>
</message>
<message>
<source>%1 was measured up to %2 Hz.</source>
<translation>%1 a été mesuré jusqu’à %2 Hz.</translation>
</message>
<message>
<source>%1 is safe from %2 Hz up.</source>
<translation>%1 est sûr à partir de %2 Hz.</translation>
</message>
<message>
<source>The gate of %1 resolves it from %2 Hz up.</source>
<translation>La fenêtre de %1 le résout à partir de %2 Hz.</translation>
</message>
<message>
<source>%1 plays from %2 Hz up.</source>
<translation>%1 joue à partir de %2 Hz.</translation>
</message>
<message>
<source>%1 plays up to %2 Hz.</source>
<translation>%1 joue jusqu’à %2 Hz.</translation>
</message>
<message>
<source>The drivers do not overlap, so no crossover can join them. %1 %2 It takes a driver for the range from %3 to %4 Hz.</source>
<translation>Les haut-parleurs ne se recouvrent pas : aucune coupure ne peut les relier. %1 %2 Il faut un haut-parleur pour la plage de %3 à %4 Hz.</translation>
</message>
<message>
<source>A crossover at %1 Hz lies outside the drivers' range. %2 Choose one from %3 to %4 Hz.</source>
<translation>Une coupure à %1 Hz est hors de la plage des haut-parleurs. %2 Choisissez-la entre %3 et %4 Hz.</translation>
</message>
<message>
<source>This takes measurements by angle, on the axis and off it. Describe the system with angles in place of seats, and with one timing reference for its drivers.</source>
<translation>Il y faut des mesures par angle, dans l’axe et hors axe. Décrivez le système avec des angles au lieu de places, et avec une seule référence de temps pour ses haut-parleurs.</translation>
</message>
<message>
<source>%1 shares no frequencies with the other positions. Give positions of one loudspeaker.</source>
<translation>%1 n’a aucune fréquence en commun avec les autres positions. Donnez les positions d’une même enceinte.</translation>
</message>
<message>
<source>Its gain is locked.</source>
<translation>Son gain est verrouillé.</translation>
</message>
<message>
<source>The sum is on target there, since another driver makes up for it.</source>
<translation>La somme y est sur la cible, car un autre haut-parleur compense.</translation>
</message>
<message>
<source>It takes more sections, or a boost that is narrower than the limit of Q %1.</source>
<translation>Il y faut plus de sections, ou une amplification plus étroite que la limite de Q %1.</translation>
</message>
<message>
<source>The distortion of %1 rises at its crossover: %2% at %3 Hz, against %4% higher up. Raise the crossover, or choose a steeper type.</source>
<translation>La distorsion de %1 monte à sa coupure : %2 % à %3 Hz, contre %4 % plus haut. Relevez la coupure, ou choisissez un type plus raide.</translation>
</message>
<message>
<source>%1 is corrected from %2 Hz up, since its file tells of no gate; but %3 is gated to %4 ms. If both are, give that as the window (--window), or merge the near field.</source>
<translation>%1 est corrigé à partir de %2 Hz, car son fichier n’indique aucune fenêtre ; or %3 est fenêtré à %4 ms. Si les deux le sont, indiquez cette fenêtre (--window), ou fusionnez le champ proche.</translation>
</message>
<message>
<source>As measured, %1 plays no lower than %2. Check that each has its own measurement.</source>
<translation>D’après les mesures, %1 ne joue pas plus bas que %2. Vérifiez que chacun a sa propre mesure.</translation>
</message>
<message>
<source>The delay or the polarity of %1 is locked.</source>
<translation>Le retard ou la polarité de %1 est verrouillé.</translation>
</message>
<message>
<source>Delays are limited to %1 ms.</source>
<translation>Les retards sont limités à %1 ms.</translation>
</message>
<message>
<source>Check that the measurements share their timing and hold no reflection, or try another frequency.</source>
<translation>Vérifiez que les mesures ont le même calage et ne contiennent aucune réflexion, ou essayez une autre fréquence.</translation>
</message>
<message>
<source>By its type (%1), the crossover at %2 Hz adds up to %3 dB, and so does the design. Linkwitz-Riley and odd Butterworth types add up flat.</source>
<translation>Par son type (%1), la coupure à %2 Hz donne une somme de %3 dB, et le calcul aussi. Les types Linkwitz-Riley et Butterworth impairs donnent une somme plate.</translation>
</message>
<message>
<source>%1 is in no crossover, so it plays everything beside the other drivers.</source>
<translation>%1 n’est dans aucune coupure : il joue tout, à côté des autres haut-parleurs.</translation>
</message>
<message>
<source>At %1 Hz, the drivers stay %2 degrees out of step. %3</source>
<translation>À %1 Hz, les haut-parleurs restent déphasés de %2 degrés. %3</translation>
</message>
<message>
<source>Give three weights, of which one is above 0, such as 1:2:1.</source>
<translation>Indiquez trois poids, dont un supérieur à 0, comme 1:2:1.</translation>
</message>
<message>
<source>Design for</source>
<translation>Calculer pour</translation>
</message>
<message>
<source>How much the axis, the listening window and the power response count, where drivers were measured by angle</source>
<translation>Le poids de l’axe, de la fenêtre d’écoute et de la réponse en puissance, si les haut-parleurs ont été mesurés par angle</translation>
</message>
<message>
<source>Linear phase</source>
<translation>Phase linéaire</translation>
</message>
<message>
<source>Unwind the phase of the drivers' crossovers with one FIR filter, at the cost of latency and of pre-ringing off the axis</source>
<translation>Annuler la phase des coupures avec un seul filtre FIR, au prix de latence et de pré-écho hors axe</translation>
</message>
<message>
<source>%1 has %2 channels, but the system has %3 input(s). Give a room equalizer with one channel for each input, or with one for all.</source>
<translation>%1 a %2 canaux, mais le système a %3 entrée(s). Indiquez un égaliseur de pièce avec un canal par entrée, ou un seul pour toutes.</translation>
</message>
<message>
<source>%1 or the equalizer of %2 has an FIR part, so they cannot be joined. Design both with minimum phase.</source>
<translation>%1 ou l’égaliseur de %2 a une partie FIR : ils ne peuvent pas être réunis. Calculez les deux en phase minimale.</translation>
</message>
<message>
<source>%1 and the equalizer of %2 share poles, so they cannot be joined. Design one of them with another method or number of sections.</source>
<translation>%1 et l’égaliseur de %2 ont des pôles communs : ils ne peuvent pas être réunis. Calculez l’un d’eux avec une autre méthode ou un autre nombre de sections.</translation>
</message>
<message>
<source>The phase was left as it is: within the latency, no correction of it keeps both the level and the pre-ringing limit of %1 dB. A longer latency or a priority kind of phase may.</source>
<translation>La phase est restée telle quelle : dans cette latence, aucune correction ne respecte à la fois le niveau et la limite de pré-écho de %1 dB. Une latence plus longue ou un type de phase à priorité le pourrait.</translation>
</message>
<message>
<source>The method "%1" found no stable filter. Try fewer sections or another method.</source>
<translation>La méthode « %1 » n’a trouvé aucun filtre stable. Essayez moins de sections ou une autre méthode.</translation>
</message>
<message>
<source>The method "%1" does not reach %2 dB: with %3 sections it leaves %4 dB. Allow more error, more sections or wider limits.</source>
<translation>La méthode « %1 » n’atteint pas %2 dB : avec %3 sections, il reste %4 dB. Autorisez plus d’erreur, plus de sections ou des limites plus larges.</translation>
</message>
<message>
<source>Your filters boost by %1 dB, beyond the limit of %2 dB. The preamp follows, but the loudspeaker works that much harder.</source>
<translation>Vos filtres amplifient de %1 dB, au-delà de la limite de %2 dB. Le préampli suit, mais l'enceinte travaille d'autant plus.</translation>
</message>
<message>
<source>Your filters boost by %1 dB, and your player has no preamp. Loud music will clip.</source>
<translation>Vos filtres amplifient de %1 dB, et votre lecteur n'a pas de préampli. La musique forte sera écrêtée.</translation>
</message>
<message>
<source>The corner at %1 Hz is not below the Nyquist frequency, %2 Hz. Lower it, or leave it automatic.</source>
<translation>Le coude à %1 Hz n’est pas sous la fréquence de Nyquist, %2 Hz. Baissez-le, ou laissez-le automatique.</translation>
</message>
<message>
<source>The manual method needs pole frequencies, such as 50:100:400:2000.</source>
<translation>La méthode manuelle demande des fréquences de pôles, par exemple 50:100:400:2000.</translation>
</message>
<message>
<source>System poles</source>
<translation>Pôles du système</translation>
</message>
<message>
<source>Fits the unsmoothed response. Exact for simple systems, often poor in rooms</source>
<translation>S’ajuste à la réponse non lissée. Exacte pour les systèmes simples, souvent médiocre dans une pièce</translation>
</message>
<message>
<source>Predetermined</source>
<translation>Prédéterminée</translation>
</message>
<message>
<source>Spaces the poles evenly, whatever the response</source>
<translation>Espace les pôles régulièrement, quelle que soit la réponse</translation>
</message>
<message>
<source>Ripple density</source>
<translation>Densité d’ondulation</translation>
</message>
<message>
<source>Puts more poles where the response is more ragged</source>
<translation>Place plus de pôles là où la réponse est plus accidentée</translation>
</message>
<message>
<source>Warped</source>
<translation>Déformée</translation>
</message>
<message>
<source>Fits the smoothed response on a warped frequency axis</source>
<translation>S’ajuste à la réponse lissée sur un axe de fréquence déformé</translation>
</message>
<message>
<source>Multi-band</source>
<translation>Multibande</translation>
</message>
<message>
<source>Fits the bass and the treble apart, each with its own warping</source>
<translation>Ajuste le grave et l’aigu à part, chacun avec sa déformation</translation>
</message>
<message>
<source>Custom warping</source>
<translation>Déformation libre</translation>
</message>
<message>
<source>Fits the smoothed response on a logarithmic frequency axis</source>
<translation>S’ajuste à la réponse lissée sur un axe de fréquence logarithmique</translation>
</message>
<message>
<source>Optimized</source>
<translation>Optimisée</translation>
</message>
<message>
<source>Refines every pole and zero. The most accurate</source>
<translation>Affine chaque pôle et chaque zéro. La plus précise</translation>
</message>
<message>
<source>Only peaking and shelving filters, which any parametric equalizer can be set to</source>
<translation>Seulement des filtres en cloche et en plateau, réglables sur tout égaliseur paramétrique</translation>
</message>
<message>
<source>Manual</source>
<translation>Manuelle</translation>
</message>
<message>
<source>Poles or filters that you have moved or typed</source>
<translation>Des pôles ou des filtres que vous avez déplacés ou saisis</translation>
</message>
<message>
<source>There is no method "%1". Choose one of: %2.</source>
<translation>Il n’y a pas de méthode « %1 ». Choisissez parmi : %2.</translation>
</message>
<message>
<source>The split at %1 Hz lies outside the band, %2 to %3 Hz. Move it, or leave it automatic.</source>
<translation>La séparation à %1 Hz est hors de la bande, de %2 à %3 Hz. Déplacez-la, ou laissez-la automatique.</translation>
</message>
<message>
<source>Parametric filters are minimum-phase. Choose another method, or minimum phase.</source>
<translation>Les filtres paramétriques sont à phase minimale. Choisissez une autre méthode, ou la phase minimale.</translation>
</message>
<message>
<source>A latency of %1 ms makes the filter's order exceed the limit of %2 at %3 Hz. Give at most %4 ms.</source>
<translation>Une latence de %1 ms fait dépasser à l’ordre du filtre la limite de %2 à %3 Hz. Donnez au plus %4 ms.</translation>
</message>
<message>
<source>A window of %1 ms tells nothing below %2 Hz, but the band starts at %3 Hz. Lengthen the window, or raise the band.</source>
<translation>Une fenêtre de %1 ms ne dit rien sous %2 Hz, mais la bande commence à %3 Hz. Allongez la fenêtre, ou relevez la bande.</translation>
</message>
<message>
<source>%1 is gated to %2 ms, which tells nothing below %3 Hz, and leaves no band to correct. Use a longer window, or merge it with the near field.</source>
<translation>%1 est fenêtré à %2 ms, ce qui ne dit rien sous %3 Hz et ne laisse aucune bande à corriger. Prenez une fenêtre plus longue, ou fusionnez le champ proche.</translation>
</message>
<message>
<source>The band reaches %1 Hz, above the Nyquist frequency of %2 Hz for %3. Lower the top of the band, or design for a higher sample rate.</source>
<translation>La bande atteint %1 Hz, au-dessus de la fréquence de Nyquist de %2 Hz pour %3. Baissez le haut de la bande, ou calculez pour une fréquence d’échantillonnage plus élevée.</translation>
</message>
<message>
<source>The crossover leaves %1 less than a quarter of an octave of the band %2 to %3 Hz. Move the crossover, or choose another band.</source>
<translation>La coupure laisse à %1 moins d’un quart d’octave de la bande de %2 à %3 Hz. Déplacez la coupure, ou choisissez une autre bande.</translation>
</message>
<message>
<source>%1 covers %2 to %3 Hz, which is less than a quarter of an octave of the band %4 to %5 Hz. Choose a band that the measurement covers.</source>
<translation>%1 couvre de %2 à %3 Hz, soit moins d’un quart d’octave de la bande de %4 à %5 Hz. Choisissez une bande que la mesure couvre.</translation>
</message>
<message>
<source>%1 covers only %2 to %3 Hz, so the band is %4 to %5 Hz.</source>
<translation>%1 ne couvre que de %2 à %3 Hz : la bande va donc de %4 à %5 Hz.</translation>
</message>
<message>
<source>Correcting only below %1 Hz leaves nothing of the band of %2, which starts at %3 Hz. Raise that limit.</source>
<translation>Ne corriger que sous %1 Hz ne laisse rien de la bande de %2, qui commence à %3 Hz. Relevez cette limite.</translation>
</message>
<message>
<source>%1 is nearly silent, %2 dB below the other positions, and was left out. Measure it again.</source>
<translation>%1 est presque muette, %2 dB sous les autres positions, et a été écartée. Mesurez-la de nouveau.</translation>
</message>
<message>
<source>%1 looks like another loudspeaker, %2 dB from the nearest position, and was left out. Give it a loudspeaker of its own.</source>
<translation>%1 ressemble à une autre enceinte, à %2 dB de la position la plus proche, et a été écartée. Donnez-lui sa propre enceinte.</translation>
</message>
<message>
<source>%1 is %2 dB quieter than the other positions. It was brought to their level and averaged in: check that it is not silent.</source>
<translation>%1 est %2 dB plus faible que les autres positions. Elle a été ramenée à leur niveau et moyennée avec elles : vérifiez qu’elle n’est pas muette.</translation>
</message>
<message>
<source>%1 may be another loudspeaker: it lies %2 dB from the nearest position. It was averaged in; remove it if it does not belong.</source>
<translation>%1 est peut-être une autre enceinte : elle est à %2 dB de la position la plus proche. Elle a été moyennée ; retirez-la si elle n’a pas sa place ici.</translation>
</message>
<message>
<source>%1 seems to hold only noise, and no impulse response. Check the file.</source>
<translation>%1 semble ne contenir que du bruit, et aucune réponse impulsionnelle. Vérifiez le fichier.</translation>
</message>
<message>
<source>%1 is silent but for noise, and was left out. Measure it again.</source>
<translation>%1 ne contient que du bruit, et a été écartée. Mesurez-la de nouveau.</translation>
</message>
<message>
<source>No position is left to design from: %1 and any others hold only noise, or have a weight of 0.</source>
<translation>Il ne reste aucune position pour le calcul : %1 et les autres ne contiennent que du bruit, ou ont un poids de 0.</translation>
</message>
<message>
<source>%1 covers only %2 to %3 Hz, and no position is equalized beyond that.</source>
<translation>%1 ne couvre que de %2 à %3 Hz, et aucune position n’est égalisée au-delà.</translation>
</message>
<message>
<source>%1 is designed for %2 Hz, and a refit to %3 Hz is off by %4 dB at %5 Hz. Design it again with --rate %3.</source>
<translation>%1 est conçu pour %2 Hz, et un réajustement à %3 Hz s’en écarte de %4 dB à %5 Hz. Recalculez-le avec --rate %3.</translation>
</message>
<message>
<source>%1 cannot be refitted to %2 filters. Design it again with so many sections.</source>
<translation>%1 ne peut pas être réajusté sur %2 filtres. Recalculez-le avec ce nombre de sections.</translation>
</message>
<message>
<source>The multiband settings do not agree on the number of bands. Give two or more section counts or lambdas, and one split fewer.</source>
<translation>Les réglages multibandes ne s’accordent pas sur le nombre de bandes. Donnez au moins deux nombres de sections ou lambdas, et une séparation de moins.</translation>
</message>
<message>
<source>The sections per band add up to %1, but the design has %2. Change one of them.</source>
<translation>Les sections par bande totalisent %1, mais la correction en a %2. Modifiez l’un des deux.</translation>
</message>
<message>
<source>The limits allow neither a boost nor a cut, so nothing could be corrected. Raise one of them.</source>
<translation>Les limites n’autorisent ni amplification ni atténuation : rien ne pourrait être corrigé. Relevez l’une d’elles.</translation>
</message>
<message>
<source>The band starts at %1 Hz, but the correction is limited to below %2 Hz. Change one of them.</source>
<translation>La bande commence à %1 Hz, mais la correction est limitée à moins de %2 Hz. Modifiez l’un des deux.</translation>
</message>
<message>
<source>A target level of %1 dB needs more than the cut limit of %2 dB. Change one of them.</source>
<translation>Un niveau cible de %1 dB demande plus que la limite d’atténuation de %2 dB. Modifiez l’un des deux.</translation>
</message>
<message>
<source>A target level of %1 dB needs more than the boost limit of %2 dB. Change one of them.</source>
<translation>Un niveau cible de %1 dB demande plus que la limite d’amplification de %2 dB. Modifiez l’un des deux.</translation>
</message>
<message>
<source>The gain range, %1 to %2 dB, does not hold 0 dB, so a filter could not be left idle. Widen it.</source>
<translation>La plage de gain, de %1 à %2 dB, ne contient pas 0 dB : un filtre ne pourrait pas rester inactif. Élargissez-la.</translation>
</message>
<message>
<source>The gain range and the limits leave no gain of a whole step, %1 dB. Widen them, or give a smaller step.</source>
<translation>La plage de gain et les limites ne laissent pas un pas entier de %1 dB. Élargissez-les, ou donnez un pas plus petit.</translation>
</message>
<message>
<source>The Q range starts at %1, but no boost may have a Q above %2. Change one of them, or allow cuts only.</source>
<translation>La plage de Q commence à %1, mais aucune amplification ne peut avoir un Q supérieur à %2. Modifiez l’un des deux, ou n’autorisez que les atténuations.</translation>
</message>
<message>
<source>The filters' frequency range, %1 to %2 Hz, lies outside the band. Change one of them.</source>
<translation>La plage de fréquences des filtres, de %1 à %2 Hz, est hors de la bande. Modifiez l’une des deux.</translation>
</message>
<message>
<source>The target's high-pass (%1 Hz) is not below its low-pass (%2 Hz), so nothing would pass. Swap them.</source>
<translation>Le passe-haut de la cible (%1 Hz) n’est pas sous son passe-bas (%2 Hz) : rien ne passerait. Intervertissez-les.</translation>
</message>
<message>
<source>There are %1 pole frequencies, but %2 radii. Give one radius for each, or none.</source>
<translation>Il y a %1 fréquences de pôles, mais %2 rayons. Donnez un rayon pour chacune, ou aucun.</translation>
</message>
<message>
<source>There are %1 pole frequencies, %2 Q values and %3 radii. Give a Q for each pole and no radii, or no Q.</source>
<translation>Il y a %1 fréquences de pôles, %2 valeurs de Q et %3 rayons. Donnez un Q par pôle et aucun rayon, ou aucun Q.</translation>
</message>
<message>
<source>The manual method takes poles or filters, not both. Leave one of them out.</source>
<translation>La méthode manuelle prend des pôles ou des filtres, pas les deux. Omettez les uns ou les autres.</translation>
</message>
<message>
<source>A gate of %1 ms sees nothing below %2 Hz, so the transition cannot lie at %3 Hz. Raise it, or lengthen the gate.</source>
<translation>Un fenêtrage de %1 ms ne voit rien sous %2 Hz : la transition ne peut donc pas être à %3 Hz. Relevez-la, ou allongez le fenêtrage.</translation>
</message>
<message>
<source>A fit in time includes the phase, so it cannot be magnitude-only. Fit in frequency.</source>
<translation>Un ajustement temporel inclut la phase : il ne peut pas porter sur le module seul. Ajustez en fréquence.</translation>
</message>
<message>
<source>"%1" is no filter. Give its kind, frequency, gain and Q, such as peak:63:-6:4.</source>
<translation>« %1 » n'est pas un filtre. Donnez son type, sa fréquence, son gain et son Q, comme peak:63:-6:4.</translation>
</message>
<message>
<source>%1 filters are more than the limit of %2.</source>
<translation>%1 filtres dépassent la limite de %2.</translation>
</message>
<message>
<source>"%1" is no range. Give the lowest and the highest value, such as 1:10.</source>
<translation>« %1 » n'est pas une plage. Donnez la valeur la plus basse et la plus haute, comme 1:10.</translation>
</message>
<message>
<source>%1 poles are more than the limit of %2 sections.</source>
<translation>%1 pôles dépassent la limite de %2 sections.</translation>
</message>
<message>
<source>How many second-order filters to use. More follow the response more closely</source>
<translation>Le nombre de filtres du second ordre. Plus il y en a, mieux ils suivent la réponse</translation>
</message>
<message>
<source>Tolerance (dB)</source>
<translation>Tolérance (dB)</translation>
</message>
<message>
<source>Use the fewest sections that bring the mean error down to this; the number of sections is then the most to try</source>
<translation>Utiliser le moins de sections qui ramènent l’erreur moyenne à cette valeur ; le nombre de sections est alors le maximum essayé</translation>
</message>
<message>
<source>The frequencies to correct, such as 30:16000</source>
<translation>Les fréquences à corriger, par exemple 30:16000</translation>
</message>
<message>
<source>Only below (Hz)</source>
<translation>Seulement sous (Hz)</translation>
</message>
<message>
<source>Leave everything above this frequency as it is, and match the bass to it</source>
<translation>Laisser tel quel tout ce qui est au-dessus de cette fréquence, et y accorder le grave</translation>
</message>
<message>
<source>The rate your player runs at; otherwise the measurement's, or 48000 for a frequency response</source>
<translation>La fréquence de votre lecteur ; sinon celle de la mesure, ou 48000 pour une réponse en fréquence</translation>
</message>
<message>
<source>Trims and delays</source>
<translation>Niveaux et retards</translation>
</message>
<message>
<source>Make the loudspeakers arrive together and equally loud; auto does if they share a timing reference</source>
<translation>Faire arriver les enceintes ensemble et aussi fort ; en automatique, seulement si elles partagent une référence de temps</translation>
</message>
<message>
<source>Boost limit (dB)</source>
<translation>Amplif. max. (dB)</translation>
</message>
<message>
<source>The most that any frequency is made louder. Boosts strain amplifier and loudspeaker</source>
<translation>De combien une fréquence peut être rendue plus forte. Amplifier fatigue l’amplificateur et l’enceinte</translation>
</message>
<message>
<source>Cut limit (dB)</source>
<translation>Atténuation max. (dB)</translation>
</message>
<message>
<source>The most that any frequency is made quieter</source>
<translation>De combien une fréquence peut être rendue plus faible</translation>
</message>
<message>
<source>Boost Q limit</source>
<translation>Q max. en amplif.</translation>
</message>
<message>
<source>How narrow a boost may be. A higher Q is narrower, and rings longer</source>
<translation>À quel point une amplification peut être étroite. Un Q plus élevé est plus étroit, et résonne plus longtemps</translation>
</message>
<message>
<source>Cancelling limit (dB)</source>
<translation>Annulation max. (dB)</translation>
</message>
<message>
<source>For parametric filters: the most that boosts and cuts may undo each other at any frequency</source>
<translation>Pour les filtres paramétriques : de combien amplifications et atténuations peuvent au plus s'annuler à une fréquence</translation>
</message>
<message>
<source>Cuts only</source>
<translation>Atténuer seulement</translation>
</message>
<message>
<source>Never make any frequency louder. The target comes down, so that dips are still evened out</source>
<translation>Ne jamais rendre une fréquence plus forte. La cible descend, de sorte que les creux sont tout de même comblés</translation>
</message>
<message>
<source>My player has no preamp</source>
<translation>Mon lecteur n’a pas de préampli</translation>
</message>
<message>
<source>The player cannot turn the volume down ahead of the filters, so nothing may be boosted</source>
<translation>Le lecteur ne peut pas baisser le volume avant les filtres : rien ne peut donc être amplifié</translation>
</message>
<message>
<source>Smoothing (1/N oct)</source>
<translation>Lissage (1/N oct.)</translation>
</message>
<message>
<source>Ignore detail finer than 1/N octave; 6:500:3 is 1/6 below 500 Hz and 1/3 above</source>
<translation>Ignorer les détails plus fins que 1/N d’octave ; 6:500:3 signifie 1/6 sous 500 Hz et 1/3 au-dessus</translation>
</message>
<message>
<source>Dip limit (dB)</source>
<translation>Limite des creux (dB)</translation>
</message>
<message>
<source>Count no dip as deeper than this below its octave. Narrow dips move when you do</source>
<translation>Ne compter aucun creux plus profond que cela sous son octave. Les creux étroits bougent avec vous</translation>
</message>
<message>
<source>High-pass (Hz)</source>
<translation>Passe-haut (Hz)</translation>
</message>
<message>
<source>Let the target fall by 24 dB an octave below this (fourth-order Butterworth)</source>
<translation>Faire chuter la cible de 24 dB par octave en dessous (Butterworth d’ordre quatre)</translation>
</message>
<message>
<source>Low-pass (Hz)</source>
<translation>Passe-bas (Hz)</translation>
</message>
<message>
<source>Let the target fall by 24 dB an octave above this (fourth-order Butterworth)</source>
<translation>Faire chuter la cible de 24 dB par octave au-dessus (Butterworth d’ordre quatre)</translation>
</message>
<message>
<source>Level (dB)</source>
<translation>Niveau (dB)</translation>
</message>
<message>
<source>Raise or lower the target. Lower turns boosts into cuts, and costs loudness</source>
<translation>Monter ou baisser la cible. Plus bas change les amplifications en atténuations, et coûte du volume</translation>
</message>
<message>
<source>Direct sound (ms)</source>
<translation>Son direct (ms)</translation>
</message>
<message>
<source>A gate for the direct sound. Below the transition, where it cannot resolve, the room is equalized</source>
<translation>Une fenêtre pour le son direct. Sous la transition, où elle ne résout plus, c’est la pièce qui est égalisée</translation>
</message>
<message>
<source>Transition (Hz)</source>
<translation>Transition (Hz)</translation>
</message>
<message>
<source>With the direct sound: below this frequency the room is equalized</source>
<translation>Avec le son direct : sous cette fréquence, c’est la pièce qui est égalisée</translation>
</message>
<message>
<source>Weights</source>
<translation>Pondération</translation>
</message>
<message>
<source>Where accuracy matters most; 4:300:1 counts errors below 300 Hz four times</source>
<translation>Là où la précision compte le plus ; 4:300:1 compte quatre fois les erreurs sous 300 Hz</translation>
</message>
<message>
<source>Fit in</source>
<translation>Ajuster en</translation>
</message>
<message>
<source>Fit the frequency response or the impulse response. Time is slower, and much the same</source>
<translation>Ajuster la réponse en fréquence ou la réponse impulsionnelle. Le temps est plus lent, pour un résultat voisin</translation>
</message>
<message>
<source>Mixed also evens out the timing, with some latency; the priority kinds reach lower with it</source>
<translation>Mixte corrige aussi le comportement temporel, avec un peu de latence ; les types à priorité descendent plus bas</translation>
</message>
<message>
<source>Latency (ms)</source>
<translation>Latence (ms)</translation>
</message>
<message>
<source>For mixed phase: how long the sound is held back. Longer corrects lower frequencies</source>
<translation>En phase mixte : combien de temps le son est retenu. Plus long corrige des fréquences plus basses</translation>
</message>
<message>
<source>Pre-ringing limit (dB)</source>
<translation>Pré-écho max. (dB)</translation>
</message>
<message>
<source>For mixed phase: the most that may come ahead of a sound, relative to its peak</source>
<translation>En phase mixte : le maximum qui peut précéder un son, par rapport à sa crête</translation>
</message>
<message>
<source>Lambda</source>
<translation>Lambda</translation>
</message>
<message>
<source>For system and warped: the warping. Closer to 1 gives the bass more attention</source>
<translation>Pour Pôles du système et Déformée : la déformation. Plus près de 1 accorde plus d’attention au grave</translation>
</message>
<message>
<source>Pole scale</source>
<translation>Échelle des pôles</translation>
</message>
<message>
<source>For predetermined: the scale on which the poles are evenly spaced</source>
<translation>Pour Prédéterminée : l’échelle sur laquelle les pôles sont régulièrement espacés</translation>
</message>
<message>
<source>Pole density</source>
<translation>Densité des pôles</translation>
</message>
<message>
<source>For predetermined: 2:300:1 sets poles twice as densely below 300 Hz as above</source>
<translation>Pour Prédéterminée : 2:300:1 place les pôles deux fois plus serrés sous 300 Hz qu’au-dessus</translation>
</message>
<message>
<source>Splits (Hz)</source>
<translation>Séparations (Hz)</translation>
</message>
<message>
<source>For multiband: where one band ends and the next begins</source>
<translation>Pour Multibande : là où une bande finit et où la suivante commence</translation>
</message>
<message>
<source>Sections per band</source>
<translation>Sections par bande</translation>
</message>
<message>
<source>For multiband: the sections of each band, lowest first. They add up to the total</source>
<translation>Pour Multibande : les sections de chaque bande, la plus basse d’abord. Leur somme est le total</translation>
</message>
<message>
<source>Lambda per band</source>
<translation>Lambda par bande</translation>
</message>
<message>
<source>For multiband: the warping of each band, lowest first</source>
<translation>Pour Multibande : la déformation de chaque bande, la plus basse d’abord</translation>
</message>
<message>
<source>Corner (Hz)</source>
<translation>Coude (Hz)</translation>
</message>
<message>
<source>For custom: the axis is linear below this frequency and logarithmic above</source>
<translation>Pour Déformation libre : l’axe est linéaire sous cette fréquence et logarithmique au-dessus</translation>
</message>
<message>
<source>Poles (Hz)</source>
<translation>Pôles (Hz)</translation>
</message>
<message>
<source>For manual: the frequency of each section, lowest first, such as 45:90:400:3000</source>
<translation>Pour Manuelle : la fréquence de chaque section, la plus basse d’abord, par exemple 45:90:400:3000</translation>
</message>
<message>
<source>Pole radii</source>
<translation>Rayons des pôles</translation>
</message>
<message>
<source>For manual: one radius for each pole. Closer to 1 is narrower</source>
<translation>Pour Manuelle : un rayon par pôle. Plus près de 1 est plus étroit</translation>
</message>
<message>
<source>Pole Q</source>
<translation>Q des pôles</translation>
</message>
<message>
<source>For manual, in place of radii: one Q for each pole. Higher is narrower</source>
<translation>Pour Manuelle, à la place des rayons : un Q par pôle. Plus élevé est plus étroit</translation>
</message>
<message>
<source>Filters</source>
<translation>Filtres</translation>
</message>
<message>
<source>For manual, in place of poles: parametric filters by kind, Hz, dB and Q, such as peak:63:-6:4,low-shelf:100:3:0.7</source>
<translation>Pour manuelle, à la place des pôles : des filtres paramétriques par type, Hz, dB et Q, comme peak:63:-6:4,low-shelf:100:3:0.7</translation>
</message>
<message>
<source>Frequencies (Hz)</source>
<translation>Fréquences (Hz)</translation>
</message>
<message>
<source>For parametric filters: the lowest and the highest frequency that your device can set</source>
<translation>Pour les filtres paramétriques : la fréquence la plus basse et la plus haute que votre appareil peut régler</translation>
</message>
<message>
<source>Gains (dB)</source>
<translation>Gains (dB)</translation>
</message>
<message>
<source>For parametric filters: the deepest cut and the highest boost of one filter, such as -12:12</source>
<translation>Pour les filtres paramétriques : l'atténuation et l'amplification les plus fortes d'un filtre, comme -12:12</translation>
</message>
<message>
<source>Q values</source>
<translation>Valeurs de Q</translation>
</message>
<message>
<source>For parametric filters: the lowest and the highest Q that your device can set</source>
<translation>Pour les filtres paramétriques : le Q le plus bas et le plus haut que votre appareil peut régler</translation>
</message>
<message>
<source>Frequency step (Hz)</source>
<translation>Pas de fréquence (Hz)</translation>
</message>
<message>
<source>For parametric filters: frequencies are multiples of this</source>
<translation>Pour les filtres paramétriques : les fréquences en sont des multiples</translation>
</message>
<message>
<source>Gain step (dB)</source>
<translation>Pas de gain (dB)</translation>
</message>
<message>
<source>For parametric filters: gains are multiples of this</source>
<translation>Pour les filtres paramétriques : les gains en sont des multiples</translation>
</message>
<message>
<source>Q step</source>
<translation>Pas de Q</translation>
</message>
<message>
<source>For parametric filters: Q values are multiples of this</source>
<translation>Pour les filtres paramétriques : les valeurs de Q en sont des multiples</translation>
</message>
<message>
<source>No shelving filters</source>
<translation>Pas de filtres en plateau</translation>
</message>
<message>
<source>For parametric filters: use peaking filters only</source>
<translation>Pour les filtres paramétriques : n'utiliser que des filtres en cloche</translation>
</message>
<message>
<source>Shelves of each kind</source>
<translation>Plateaux par type</translation>
</message>
<message>
<source>For parametric filters: how many low shelves your device has, and as many high ones</source>
<translation>Pour les filtres paramétriques : combien de plateaux graves a votre appareil, et autant d'aigus</translation>
</message>
<message>
<source>Digits of a frequency</source>
<translation>Chiffres de fréquence</translation>
</message>
<message>
<source>For parametric filters: with 3, the steps are 10 Hz from 1 kHz on, and 100 Hz from 10 kHz on</source>
<translation>Pour les filtres paramétriques : avec 3, le pas est de 10 Hz dès 1 kHz et de 100 Hz dès 10 kHz</translation>
</message>
<message>
<source>A loudspeaker measured where you listen. Keeps its own slope and range, and leaves narrow dips alone</source>
<translation>Une enceinte mesurée là où vous écoutez. Garde sa pente et son étendue, et laisse les creux étroits</translation>
</message>
<message>
<source>A loudspeaker by itself, measured close up or without a room. Flat, and in finer detail</source>
<translation>Une enceinte seule, mesurée de près ou sans pièce. Plate, et plus détaillée</translation>
</message>
<message>
<source>A subwoofer in a room, from 15 to 200 Hz at most. Flat, with deeper cuts</source>
<translation>Un caisson dans une pièce, de 15 à 200 Hz au plus. Plat, avec des atténuations plus profondes</translation>
</message>
<message>
<source>Headphones</source>
<translation>Casque</translation>
</message>
<message>
<source>Headphones on an ear simulator, up to 10 kHz</source>
<translation>Un casque sur un simulateur d’oreille, jusqu’à 10 kHz</translation>
</message>
<message>
<source>Exact</source>
<translation>Exact</translation>
</message>
<message>
<source>For benchmarks: a flat target and no limits. It may boost enough to harm a loudspeaker</source>
<translation>Pour les bancs d’essai : une cible plate et aucune limite. Peut amplifier au point d’abîmer une enceinte</translation>
</message>
<message>
<source>As in the paper</source>
<translation>Comme dans l’article</translation>
</message>
<message>
<source>The set-up of Bank's comparison of the methods. It has no boost limit, and may harm a loudspeaker</source>
<translation>Les réglages de la comparaison des méthodes de Bank. Sans limite d’amplification ; peut abîmer une enceinte</translation>
</message>
<message>
<source>There is no preset "%1". Choose one of: %2.</source>
<translation>Il n’y a pas de préréglage « %1 ». Choisissez parmi : %2.</translation>
</message>
<message>
<source>Its own slope</source>
<translation>Sa propre pente</translation>
</message>
<message>
<source>Keeps the loudspeaker's own downward slope</source>
<translation>Garde la pente descendante propre à l’enceinte</translation>
</message>
<message>
<source>Flat</source>
<translation>Plate</translation>
</message>
<message>
<source>Level, which sounds bright in a room</source>
<translation>Horizontale, ce qui sonne brillant dans une pièce</translation>
</message>
<message>
<source>Tilted</source>
<translation>Inclinée</translation>
</message>
<message>
<source>A straight slope, of -1 dB an octave unless given</source>
<translation>Une pente droite, de -1 dB par octave par défaut</translation>
</message>
<message>
<source>Bass shelf</source>
<translation>Plateau de grave</translation>
</message>
<message>
<source>Level with more bass, by 4 dB below 105 Hz unless given</source>
<translation>Horizontale avec plus de grave, de 4 dB sous 105 Hz par défaut</translation>
</message>
<message>
<source>House curve</source>
<translation>Courbe maison</translation>
</message>
<message>
<source>More bass and a gentle slope, as most listeners like it in a room</source>
<translation>Plus de grave et une pente douce, comme la plupart l’aiment dans une pièce</translation>
</message>
<message>
<source>Headphone on an ear</source>
<translation>Casque sur l’oreille</translation>
</message>
<message>
<source>For headphones measured on an ear simulator: more bass, and the ear's peak at 3 kHz</source>
<translation>Pour un casque mesuré sur un simulateur d’oreille : plus de grave, et la bosse de l’oreille à 3 kHz</translation>
</message>
<message>
<source>Shelves and tilt</source>
<translation>Plateaux et pente</translation>
</message>
<message>
<source>A bass shelf, a treble shelf and a tilt together</source>
<translation>Un plateau grave, un plateau aigu et une pente ensemble</translation>
</message>
<message>
<source>Your own points</source>
<translation>Vos propres points</translation>
</message>
<message>
<source>Straight lines through points of your own</source>
<translation>Des droites passant par vos propres points</translation>
</message>
<message>
<source>"%1" is not understood. Give %2%3.</source>
<translation>« %1 » n’est pas compris. Donnez %2%3.</translation>
</message>
<message>
<source>%1 and %2 are wired with opposite polarities, so the first is inverted. Check their cables.</source>
<translation>%1 et %2 sont câblés en polarités opposées : le premier est donc inversé. Vérifiez leurs câbles.</translation>
</message>
<message>
<source>Another loudspeaker cannot be equalized with these settings. %1</source>
<translation>Une autre enceinte ne peut pas être égalisée avec ces réglages. %1</translation>
</message>
<message>
<source>There is no design option "%1". Their names are in: design --help</source>
<translation>Il n’y a pas d’option de correction « %1 ». Leurs noms sont dans : design --help</translation>
</message>
<message>
<source>%1 and %2 add up, but their measurements have no common timing. Measure them with a timing reference, or add a measurement of them playing together.</source>
<translation>%1 et %2 s’additionnent, mais leurs mesures n’ont pas de calage commun. Mesurez-les avec une référence de temps, ou ajoutez une mesure où ils jouent ensemble.</translation>
</message>
<message>
<source>%1 adds up with other outputs, but its measurement %2 has no timing reference in common with theirs. Measure them in one run; or, if the files do share a time zero, set the timing to common.</source>
<translation>%1 s’additionne à d’autres sorties, mais sa mesure %2 n’a pas de référence de temps commune avec les leurs. Mesurez-les en une seule fois ; ou, si les fichiers ont bien la même origine des temps, réglez le calage sur commun (common).</translation>
</message>
<message>
<source>%1 adds up with other outputs, but its measurement %2 has no phase. Give an impulse response, or a frequency response with phase.</source>
<translation>%1 s’additionne à d’autres sorties, mais sa mesure %2 n’a pas de phase. Donnez une réponse impulsionnelle, ou une réponse en fréquence avec la phase.</translation>
</message>
<message>
<source>Main</source>
<translation>Principale</translation>
</message>
<message>
<source>Main loudspeakers</source>
<translation>Enceintes principales</translation>
</message>
<message>
<source>Subwoofers</source>
<translation>Caissons</translation>
</message>
<message>
<source>Woofer</source>
<translation>Woofer</translation>
</message>
<message>
<source>Woofers</source>
<translation>Woofers</translation>
</message>
<message>
<source>Midrange</source>
<translation>Médium</translation>
</message>
<message>
<source>Midranges</source>
<translation>Médiums</translation>
</message>
<message>
<source>Tweeters</source>
<translation>Tweeters</translation>
</message>
<message>
<source>Seat %1</source>
<translation>Place %1</translation>
</message>
<message>
<source>%1 has no phase, so it is given the minimum phase of its levels.</source>
<translation>%1 n’a pas de phase : il reçoit la phase minimale de ses niveaux.</translation>
</message>
<message>
<source>%1 has no phase, so it is given the minimum phase of its levels, and its sound is taken to start at time zero. Measure the drivers playing together to find its offset.</source>
<translation>%1 n’a pas de phase : il reçoit la phase minimale de ses niveaux, et son son est supposé partir au temps zéro. Mesurez les haut-parleurs jouant ensemble pour trouver son décalage.</translation>
</message>
<message>
<source>Linear phase needs drivers that are aligned and designed together. Leave out --linear-phase, or --separate, --receiver and --align off.</source>
<translation>La phase linéaire demande des haut-parleurs alignés et calculés ensemble. Retirez --linear-phase, ou bien --separate, --receiver et --align off.</translation>
</message>
<message>
<source>%1 gets a trim of %2 dB and a delay of %3 ms, which is unusually much. Check that all loudspeakers were measured at one place and one volume, or switch the alignment off.</source>
<translation>%1 reçoit un ajustement de %2 dB et un retard de %3 ms, ce qui est inhabituel. Vérifiez que toutes les enceintes ont été mesurées au même endroit et au même volume, ou désactivez l’alignement.</translation>
</message>
<message>
<source>These outputs become channels of one filter, though a headphone plays by itself. Choose one with --loudspeaker.</source>
<translation>Ces sorties deviennent les canaux d'un même filtre, alors qu'un casque joue seul. Choisissez-en une avec --loudspeaker.</translation>
</message>
<message>
<source>Centre</source>
<translation>Centre</translation>
</message>
<message>
<source>Back left</source>
<translation>Arrière gauche</translation>
</message>
<message>
<source>Back right</source>
<translation>Arrière droite</translation>
</message>
<message>
<source>Side left</source>
<translation>Côté gauche</translation>
</message>
<message>
<source>Side right</source>
<translation>Côté droit</translation>
</message>
<message>
<source>%1, left</source>
<translation>%1, gauche</translation>
</message>
<message>
<source>%1, right</source>
<translation>%1, droite</translation>
</message>
<message>
<source>Stereo</source>
<translation>Stéréo</translation>
</message>
<message>
<source>2.1: a pair and a subwoofer</source>
<translation>2.1 : une paire et un caisson</translation>
</message>
<message>
<source>2.2: a pair and two subwoofers</source>
<translation>2.2 : une paire et deux caissons</translation>
</message>
<message>
<source>5.1 surround</source>
<translation>Surround 5.1</translation>
</message>
<message>
<source>7.1 surround</source>
<translation>Surround 7.1</translation>
</message>
<message>
<source>Several subwoofers</source>
<translation>Plusieurs caissons</translation>
</message>
<message>
<source>Active two-way pair</source>
<translation>Paire active à deux voies</translation>
</message>
<message>
<source>Active three-way pair</source>
<translation>Paire active à trois voies</translation>
</message>
<message>
<source>%1 shares less than half an octave with the measurements of its outputs alone. Measure them over the same band.</source>
<translation>%1 a moins d’une demi-octave en commun avec les mesures de ses sorties seules. Mesurez-les sur la même bande.</translation>
</message>
<message>
<source>No offset makes %1 add up to their measurement together: %2 dB remain, so their delays may be wrong. Measure all again without moving the microphone, and with the same filters, levels and polarities.</source>
<translation>Aucun décalage ne fait correspondre la somme de %1 à leur mesure commune : il reste %2 dB, et leurs retards peuvent être faux. Refaites toutes les mesures sans bouger le micro, avec les mêmes filtres, niveaux et polarités.</translation>
</message>
<message>
<source>The receiver has no crossover frequency from %1 to %2 Hz, only: %3. Move the crossover, or give the receiver's own list.</source>
<translation>L'ampli-tuner n'a aucune fréquence de coupure de %1 à %2 Hz, seulement : %3. Déplacez la coupure, ou donnez la liste de votre appareil.</translation>
</message>
<message>
<source>%1 has no device channel. Give it one.</source>
<translation>%1 n’a pas de canal de sortie. Donnez-lui-en un.</translation>
</message>
<message>
<source>%1 and %2 are both on channel %3. Give each output a channel of its own.</source>
<translation>%1 et %2 sont tous deux sur le canal %3. Donnez à chaque sortie son propre canal.</translation>
</message>
<message>
<source>%1 plays %2, which is not among the inputs. Add that input, or choose another.</source>
<translation>%1 joue %2, qui n’est pas parmi les entrées. Ajoutez cette entrée, ou choisissez-en une autre.</translation>
</message>
<message>
<source>%1 is a tweeter with no high-pass, and bass would destroy it. Put it on the high side of a crossover at 250 Hz or above.</source>
<translation>%1 est un tweeter sans passe-haut, et le grave le détruirait. Placez-le du côté aigu d’une coupure à 250 Hz ou plus.</translation>
</message>
<message>
<source>%1 plays no input. Choose one for it, or put it on the low side of a crossover.</source>
<translation>%1 ne joue aucune entrée. Choisissez-en une, ou placez cette sortie du côté grave d’une coupure.</translation>
</message>
<message>
<source>%1 has a high-pass at %2 Hz and a low-pass at %3 Hz, so nothing would pass. Move one of them.</source>
<translation>%1 a un passe-haut à %2 Hz et un passe-bas à %3 Hz : rien ne passerait. Déplacez l’un des deux.</translation>
</message>
<message>
<source>%1 would be measured from %2 to %3 Hz, which is less than an octave. Widen its band.</source>
<translation>%1 serait mesuré de %2 à %3 Hz, soit moins d’une octave. Élargissez sa bande.</translation>
</message>
<message>
<source>%1 becomes channel %2, which is usually %3. If that is wrong, give the loudspeakers in the order of their channels.</source>
<translation>%1 devient le canal %2, qui est d’ordinaire %3. Si c’est faux, donnez les enceintes dans l’ordre de leurs canaux.</translation>
</message>
<message>
<source>%1 is on both sides of a crossover. Choose one side.</source>
<translation>%1 est des deux côtés d’une coupure. Choisissez un côté.</translation>
</message>
<message>
<source>No output plays the input %1. Give it to one, or remove it.</source>
<translation>Aucune sortie ne joue l’entrée %1. Attribuez-la à une sortie, ou retirez-la.</translation>
</message>
<message>
<source>There is no measurement to design from. Measure a loudspeaker, or open a file.</source>
<translation>Il n’y a aucune mesure pour calculer une correction. Mesurez une enceinte, ou ouvrez un fichier.</translation>
</message>
<message>
<source>%1 has not been measured yet. Measure it, or remove it.</source>
<translation>%1 n’a pas encore été mesuré. Mesurez cette sortie, ou retirez-la.</translation>
</message>
<message>
<source>%1 has no measurement at the seat %2, though other outputs have. Measure it there, or remove that seat.</source>
<translation>%1 n’a pas de mesure à la place %2, alors que d’autres sorties en ont. Mesurez-y cette sortie, ou retirez cette place.</translation>
</message>
<message>
<source>%1 has a measurement called %2, which is none of the seats. Rename or remove it.</source>
<translation>%1 a une mesure nommée %2, qui ne correspond à aucune place. Renommez-la ou retirez-la.</translation>
</message>
<message>
<source>%1 does not have the role of a tweeter, and is not protected as one.</source>
<translation>%1 n’a pas le rôle de tweeter, et n’est pas protégé comme tel.</translation>
</message>
<message>
<source>%1 plays on channel %2, but was measured on channel %3. Check that it is the same loudspeaker.</source>
<translation>%1 joue sur le canal %2, mais a été mesuré sur le canal %3. Vérifiez que c’est la même enceinte.</translation>
</message>
<message>
<source>%1 is crossed over below its safe band. Raise the crossover to %2 Hz or more.</source>
<translation>%1 est coupé sous sa bande sûre. Relevez la coupure à %2 Hz ou plus.</translation>
</message>
<message>
<source>%1 is crossed over below its safe band, so it also gets a high-pass at %2 Hz. Raise the crossover.</source>
<translation>%1 est coupé sous sa bande sûre, et reçoit donc aussi un passe-haut à %2 Hz. Relevez la coupure.</translation>
</message>
<message>
<source>%1, %2 dB per octave</source>
<translation>%1, %2 dB par octave</translation>
</message>
<message>
<source>high-pass at %1 Hz (%2)</source>
<translation>passe-haut à %1 Hz (%2)</translation>
</message>
<message>
<source>low-pass at %1 Hz (%2)</source>
<translation>passe-bas à %1 Hz (%2)</translation>
</message>
<message>
<source>A %1 cannot be made at a rate of %2 Hz. Choose a higher rate.</source>
<translation>Un %1 n’est pas réalisable à une fréquence d’échantillonnage de %2 Hz. Choisissez-en une plus élevée.</translation>
</message>
<message>
<source>No %1 in steps of %2 lies from %3 to %4, which is what the device's range and the other limits leave. Widen the range, or give a smaller step.</source>
<translation>Aucune valeur de %1 par pas de %2 ne se trouve entre %3 et %4, ce que laissent la plage de l’appareil et les autres limites. Élargissez la plage, ou donnez un pas plus petit.</translation>
</message>
<message>
<source>frequency</source>
<translation>fréquence</translation>
</message>
<message>
<source>gain</source>
<translation>gain</translation>
</message>
<message>
<source>%1 Hz cannot be set. The frequencies run from %2 to %3 Hz.</source>
<translation>%1 Hz ne peut pas être réglé. Les fréquences vont de %2 à %3 Hz.</translation>
</message>
<message>
<source>%1 dB cannot be set. The gains run from %2 to %3 dB.</source>
<translation>%1 dB ne peut pas être réglé. Les gains vont de %2 à %3 dB.</translation>
</message>
<message>
<source>A Q of %1 cannot be set. Q runs from %2 to %3.</source>
<translation>Un Q de %1 ne peut pas être réglé. Q va de %2 à %3.</translation>
</message>
<message>
<source>Too many shelves: there is room for %1 of each kind.</source>
<translation>Trop de plateaux : il y a de la place pour %1 de chaque type.</translation>
</message>
<message>
<source>The filter</source>
<translation>Le filtre</translation>
</message>
<message>
<source>The filter "%1"</source>
<translation>Le filtre « %1 »</translation>
</message>
<message>
<source>%1 is unstable or not finite. Design it again.</source>
<translation>%1 est instable ou non fini. Recalculez-le.</translation>
</message>
<message>
<source>%1 would boost by %2 dB, more than the limit of %3 dB. Lower its preamp_db.</source>
<translation>%1 amplifierait de %2 dB, plus que la limite de %3 dB. Baissez son preamp_db.</translation>
</message>
<message>
<source>%1 has a delay of %2 ms, more than the limit of %3 ms. Lower its delay_ms.</source>
<translation>%1 a un retard de %2 ms, plus que la limite de %3 ms. Baissez son delay_ms.</translation>
</message>
<message>
<source>The pole at %1 Hz is not below the Nyquist frequency, %2 Hz. Lower it, or design for a higher sample rate.</source>
<translation>Le pôle à %1 Hz n’est pas sous la fréquence de Nyquist, %2 Hz. Baissez-le, ou calculez pour une fréquence d’échantillonnage plus élevée.</translation>
</message>
<message>
<source>The filter has %1 channels, but %2 has %3. Give a filter with as many, or choose one of its channels for all with --channel.</source>
<translation>Le filtre a %1 canaux, mais %2 en a %3. Donnez un filtre qui en a autant, ou choisissez un de ses canaux pour tous avec --channel.</translation>
</message>
<message>
<source>The filter has %1 inputs, but %2 has %3 channels. Give a sound with as many.</source>
<translation>Le filtre a %1 entrées, mais %2 a %3 canaux. Donnez un son qui en a autant.</translation>
</message>
<message>
<source>The filter has no input for %1 of %2, which is left out.</source>
<translation>Le filtre n’a pas d’entrée pour %1. Ce que %2 y contient est omis.</translation>
</message>
<message>
<source>%1 has routes or crossovers. It can be played, applied, verified and exported by itself, but not used here.</source>
<translation>%1 a un routage ou des filtres de coupure. Il peut être joué, appliqué, vérifié et exporté seul, mais pas utilisé ici.</translation>
</message>
<message>
<source>%1 has a crossover that %2 numbers cannot hold at %3 Hz. Export it for a lower rate, or set the crossovers in your device (--crossover-in-device).</source>
<translation>%1 a un filtre de coupure que des nombres %2 ne peuvent pas représenter à %3 Hz. Exportez pour une fréquence plus basse, ou réglez les coupures dans votre appareil (--crossover-in-device).</translation>
</message>
<message>
<source>it must hold options by their names</source>
<translation>il doit contenir des options sous leurs noms</translation>
</message>
<message>
<source>there is no such option of a device</source>
<translation>un appareil n'a pas cette option</translation>
</message>
<message>
<source>the gains must include 0 dB</source>
<translation>les gains doivent inclure 0 dB</translation>
</message>
<message>
<source>the steps must be multiples of 0.01 Hz, 0.01 dB and a Q of 0.001</source>
<translation>les pas doivent être des multiples de 0,01 Hz, de 0,01 dB et d'un Q de 0,001</translation>
</message>
<message>
<source>it must list frequency, gain and q, once each</source>
<translation>il doit citer frequency, gain et q, une fois chacun</translation>
</message>
<message>
<source>one line of text is needed</source>
<translation>une ligne de texte est requise</translation>
</message>
<message>
<source>a name has only letters, digits and dashes</source>
<translation>un nom n'a que des lettres, des chiffres et des tirets</translation>
</message>
<message>
<source>another device has this name</source>
<translation>un autre appareil porte ce nom</translation>
</message>
<message>
<source>Crossover: as listed at the top</source>
<translation>Coupure : comme indiqué en haut</translation>
</message>
<message>
<source>Crossover: none</source>
<translation>Coupure : aucune</translation>
</message>
<message>
<source>Routing: %1</source>
<translation>Routage : %1</translation>
</message>
<message>
<source>Crossover: load %1, which is a %2</source>
<translation>Coupure : chargez %1, qui est un %2</translation>
</message>
<message>
<source>PEQ: load %1</source>
<translation>PEQ : chargez %1</translation>
</message>
<message>
<source>Gain: %1 dB</source>
<translation>Gain : %1 dB</translation>
</message>
<message>
<source>Delay: %1 ms (%2 samples)</source>
<translation>Retard : %1 ms (%2 échantillons)</translation>
</message>
<message>
<source>Polarity: inverted</source>
<translation>Polarité : inversée</translation>
</message>
<message>
<source>Polarity: normal</source>
<translation>Polarité : normale</translation>
</message>
<message>
<source>Output %1: %2</source>
<translation>Sortie %1 : %2</translation>
</message>
<message>
<source>Enter all of this before you play anything. Switch every other route off, and mute every other output.</source>
<translation>Saisissez tout ceci avant de jouer quoi que ce soit. Désactivez tout autre routage, et rendez muette toute autre sortie.</translation>
</message>
<message>
<source>PEQ of input %1: load %2</source>
<translation>PEQ de l’entrée %1 : charger %2</translation>
</message>
<message>
<source>Each input's PEQ: load %1</source>
<translation>PEQ de chaque entrée : charger %1</translation>
</message>
<message>
<source>%1 has a crossover of %2 biquads, but a miniDSP holds %3. Choose a lower order, or set the crossovers in your device (--crossover-in-device).</source>
<translation>%1 a un filtre de coupure de %2 biquads, mais un miniDSP en contient %3. Choisissez un ordre plus bas, ou réglez les coupures dans votre appareil (--crossover-in-device).</translation>
</message>
<message>
<source>%1 needs a gain of %2 dB, but a miniDSP takes %3 to %4 dB.</source>
<translation>%1 demande un gain de %2 dB, mais un miniDSP accepte de %3 à %4 dB.</translation>
</message>
<message>
<source>%1 needs a delay of %2 ms, but the %3 takes %4 ms at most.</source>
<translation>%1 demande un retard de %2 ms, mais le %3 accepte au plus %4 ms.</translation>
</message>
<message>
<source>The system needs %1 inputs and %2 outputs, but the %3 has %4 and %5.</source>
<translation>Le système demande %1 entrées et %2 sorties, mais le %3 en a %4 et %5.</translation>
</message>
<message>
<source>Filter</source>
<translation>Filtre</translation>
</message>
<message>
<source>Preamp</source>
<translation>Préampli</translation>
</message>
<message>
<source>%1: type the table's filters into its parametric equalizer.</source>
<translation>%1 : saisissez les filtres du tableau dans son égaliseur paramétrique.</translation>
</message>
<message>
<source>Switch its other bands off, or set them to 0 dB.</source>
<translation>Désactivez ses autres bandes, ou mettez-les à 0 dB.</translation>
</message>
<message>
<source>Turn %1 down by as much as the preamp's row says, or loud music will clip.</source>
<translation>Baissez %1 de la valeur de la ligne du préampli, sinon la musique forte sera écrêtée.</translation>
</message>
<message>
<source>The filters boost nothing in sum, so nothing can clip.</source>
<translation>Ensemble, les filtres n'amplifient rien : rien ne peut donc être écrêté.</translation>
</message>
<message>
<source>the pre-gain or the volume limit</source>
<translation>le pré-gain ou la limite de volume</translation>
</message>
<message>
<source>the steps, the order and the pre-gain</source>
<translation>les pas, l'ordre et le pré-gain</translation>
</message>
<message>
<source>the volume</source>
<translation>le volume</translation>
</message>
<message>
<source>the ranges</source>
<translation>les plages</translation>
</message>
<message>
<source>the pre-gain</source>
<translation>le pré-gain</translation>
</message>
<message>
<source>the range of Q</source>
<translation>la plage de Q</translation>
</message>
<message>
<source>Wavelet, docs/Import.md</source>
<translation>Wavelet, docs/Import.md</translation>
</message>
<message>
<source>the headroom adjustment</source>
<translation>l'ajustement de la marge</translation>
</message>
<message>
<source>a volume filter ahead of them</source>
<translation>un filtre de volume placé en amont</translation>
</message>
<message>
<source>the ranges and the steps</source>
<translation>les plages et les pas</translation>
</message>
<message>
<source>Hypex FusionAmp</source>
<translation>Hypex FusionAmp</translation>
</message>
<message>
<source>the channel's gain</source>
<translation>le gain du canal</translation>
</message>
<message>
<source>A receiver with 7 bands</source>
<translation>Un ampli-tuner à 7 bandes</translation>
</message>
<message>
<source>Analog Devices wiki, Numeric Formats</source>
<translation>Analog Devices wiki, Numeric Formats</translation>
</message>
<message>
<source>the rate</source>
<translation>la fréquence d'échantillonnage</translation>
</message>
<message>
<source>Flex with Dirac</source>
<translation>Flex avec Dirac</translation>
</message>
<message>
<source>Custom</source>
<translation>Autre appareil</translation>
</message>
<message>
<source>These figures are unconfirmed. Check them against your device.</source>
<translation>Ces valeurs ne sont pas confirmées. Vérifiez-les sur votre appareil.</translation>
</message>
<message>
<source>The figures come from: %1.</source>
<translation>Source des valeurs : %1.</translation>
</message>
<message>
<source>The figures come from: %1. Unconfirmed: %2.</source>
<translation>Source des valeurs : %1. Non confirmé : %2.</translation>
</message>
<message>
<source>There is no device "%1". Choose one of: %2.</source>
<translation>Il n’y a pas d’appareil « %1 ». Choisissez parmi : %2.</translation>
</message>
<message>
<source>the preamp</source>
<translation>le préampli</translation>
</message>
<message>
<source>Copy what was written into Equalizer APO's config folder.</source>
<translation>Copiez ce qui a été écrit dans le dossier config d’Equalizer APO.</translation>
</message>
<message>
<source>In config.txt there, add the line: Include: %1</source>
<translation>Dans le config.txt qui s’y trouve, ajoutez la ligne : Include: %1</translation>
</message>
<message>
<source>In Windows' sound settings, set the device to %2 Hz. At other rates the file does nothing.</source>
<translation>Dans les réglages de son de Windows, mettez l’appareil sur %2 Hz. Aux autres fréquences, le fichier ne fait rien.</translation>
</message>
<message>
<source>In Windows' sound settings, set the device to %2 Hz and %3 channels. Otherwise a system with crossovers is muted.</source>
<translation>Dans les paramètres de son de Windows, réglez l’appareil sur %2 Hz et %3 canaux. Sinon, un système à filtres de coupure reste muet.</translation>
</message>
<message>
<source>Parametric filters (REW, AutoEq)</source>
<translation>Filtres paramétriques (REW, AutoEq)</translation>
</message>
<message>
<source>Import %1 as a parametric or AutoEq preset, or type its lines in.</source>
<translation>Importez %1 comme préréglage paramétrique ou AutoEq, ou recopiez ses lignes.</translation>
</message>
<message>
<source>Set the preamp as its first line says, or loud music will clip.</source>
<translation>Réglez le préampli comme l’indique sa première ligne, sinon la musique forte écrêtera.</translation>
</message>
<message>
<source>LSC and HSC are shelves by their centre frequency and Q. The values are fitted for %2 Hz.</source>
<translation>LSC et HSC sont des plateaux définis par leur fréquence centrale et leur Q. Les valeurs sont ajustées pour %2 Hz.</translation>
</message>
<message>
<source>Copy %1 to your phone.</source>
<translation>Copiez %1 sur votre téléphone.</translation>
</message>
<message>
<source>In Wavelet, import it under AutoEq. In JamesDSP, paste it as the arbitrary response.</source>
<translation>Dans Wavelet, importez-le sous AutoEq. Dans JamesDSP, collez-le comme réponse arbitraire.</translation>
</message>
<message>
<source>Leave its frequencies as they are: Wavelet takes no others.</source>
<translation>Laissez ses fréquences telles quelles : Wavelet n'en accepte pas d'autres.</translation>
</message>
<message>
<source>Merge the filters and the pipeline of %1 into your configuration.</source>
<translation>Intégrez les filtres et le pipeline de %1 à votre configuration.</translation>
</message>
<message>
<source>Keep your own devices section, with samplerate: %2.</source>
<translation>Gardez votre propre section devices, avec samplerate: %2.</translation>
</message>
<message>
<source>Test it with camilladsp --check, and reload.</source>
<translation>Testez avec camilladsp --check, puis rechargez.</translation>
</message>
<message>
<source>%1 is a whole configuration, which reads and writes pipes.</source>
<translation>%1 est une configuration complète, qui lit et écrit dans des tubes.</translation>
</message>
<message>
<source>Put in your own capture and playback devices. Keep their numbers of channels, and samplerate: %2.</source>
<translation>Mettez-y vos propres appareils pour capture et playback. Gardez leurs nombres de canaux, et samplerate: %2.</translation>
</message>
<message>
<source>Copy %1 into ~/.config/pipewire/pipewire.conf.d. Leave any WAV file where it is.</source>
<translation>Copiez %1 dans ~/.config/pipewire/pipewire.conf.d. Laissez tout fichier WAV là où il est.</translation>
</message>
<message>
<source>Run: systemctl --user restart pipewire</source>
<translation>Lancez : systemctl --user restart pipewire</translation>
</message>
<message>
<source>Choose "Polewright equalizer" as the output. Check in a patchbay that its outputs reach the right channels.</source>
<translation>Choisissez « Polewright equalizer » comme sortie. Vérifiez dans une baie de brassage que ses sorties atteignent les bons canaux.</translation>
</message>
<message>
<source>In the miniDSP console, open the channel's PEQ.</source>
<translation>Dans la console miniDSP, ouvrez le PEQ du canal.</translation>
</message>
<message>
<source>Choose Advanced, and load %1. It includes the preamp.</source>
<translation>Choisissez Advanced, et chargez %1. Le préampli est inclus.</translation>
</message>
<message>
<source>The device must run at %2 Hz: the file does not say so, and is wrong at any other rate.</source>
<translation>L’appareil doit tourner à %2 Hz : le fichier ne le dit pas, et il est faux à toute autre fréquence.</translation>
</message>
<message>
<source>In the miniDSP console, enter the routing, gains, delays and polarities of %1.</source>
<translation>Dans la console miniDSP, saisissez le routage, les gains, les retards et les polarités de %1.</translation>
</message>
<message>
<source>In each output's PEQ and crossover, choose Advanced, and load the files that it names.</source>
<translation>Dans le PEQ et le Crossover de chaque sortie, choisissez Advanced, et chargez les fichiers qui y sont indiqués.</translation>
</message>
<message>
<source>Give your schematic, at %2 Hz, a double-precision biquad for each one in %1.</source>
<translation>Donnez à votre schéma, à %2 Hz, un biquad en double précision pour chacun de ceux de %1.</translation>
</message>
<message>
<source>Write the words to parameter RAM in the file's order, from the first biquad's address on.</source>
<translation>Écrivez les mots dans la RAM de paramètres dans l’ordre du fichier, à partir de l’adresse du premier biquad.</translation>
</message>
<message>
<source>The feedback words are negated already. Check the order against your schematic's parameter list.</source>
<translation>Les mots de rétroaction sont déjà changés de signe. Vérifiez l’ordre d’après la liste de paramètres de votre schéma.</translation>
</message>
<message>
<source>Convolution, as one WAV file</source>
<translation>Convolution, en un fichier WAV</translation>
</message>
<message>
<source>Load %1 in your player's convolver.</source>
<translation>Chargez %1 dans le convolueur de votre lecteur.</translation>
</message>
<message>
<source>Switch its automatic gain or normalizing off: the file includes the preamp.</source>
<translation>Désactivez son gain automatique ou sa normalisation : le fichier inclut le préampli.</translation>
</message>
<message>
<source>It is made for %2 Hz. Export it again for other rates: a player that resamples it may change its gain.</source>
<translation>Il est fait pour %2 Hz. Exportez-le à nouveau pour d'autres fréquences : un lecteur qui le rééchantillonne peut changer son gain.</translation>
</message>
<message>
<source>Roon, convolution at every rate</source>
<translation>Roon, convolution à chaque fréquence</translation>
</message>
<message>
<source>In Roon's MUSE, add a convolution filter, and choose %1. Do not unpack it.</source>
<translation>Dans MUSE de Roon, ajoutez un filtre de convolution et choisissez %1. Ne le décompressez pas.</translation>
</message>
<message>
<source>It includes the preamp, so leave the headroom adjustment at 0 dB.</source>
<translation>Le préampli est inclus : laissez le réglage de la marge à 0 dB.</translation>
</message>
<message>
<source>Roon picks the filter for the music's rate: %2 Hz.</source>
<translation>Roon choisit le filtre selon la fréquence de la musique : %2 Hz.</translation>
</message>
<message>
<source>Give the zone %3 channels, and convert any rate but %2 Hz. Without a filter that fits, there are no crossovers.</source>
<translation>Donnez %3 canaux à la zone, et convertissez toute fréquence sauf %2 Hz. Sans filtre adapté, il n'y a pas de filtres de coupure.</translation>
</message>
<message>
<source>Convolver configuration (JRiver)</source>
<translation>Configuration de Convolver (JRiver)</translation>
</message>
<message>
<source>Keep the WAV file beside %1, and choose %1 in your player's convolution.</source>
<translation>Gardez le fichier WAV à côté de %1, et choisissez %1 dans la convolution de votre lecteur.</translation>
</message>
<message>
<source>Let the player put out %2 Hz and %3 channels.</source>
<translation>Faites sortir au lecteur %2 Hz et %3 canaux.</translation>
</message>
<message>
<source>EasyEffects, convolution</source>
<translation>EasyEffects, convolution</translation>
</message>
<message>
<source>%1 is for the first of these rates, and a file beside it for each other: %2 Hz.</source>
<translation>%1 vaut pour la première de ces fréquences, et un fichier à côté pour chacune des autres : %2 Hz.</translation>
</message>
<message>
<source>In EasyEffects' convolver, import the one for the rate in its status bar. With another, the gain is wrong by up to 13 dB.</source>
<translation>Dans le convolueur d'EasyEffects, importez celui de la fréquence indiquée dans sa barre d'état. Avec un autre, le gain est faux jusqu'à 13 dB.</translation>
</message>
<message>
<source>Switch Autogain off: the file includes the preamp.</source>
<translation>Désactivez Autogain : le fichier inclut le préampli.</translation>
</message>
<message>
<source>FIR taps as text (BruteFIR)</source>
<translation>Coefficients FIR en texte (BruteFIR)</translation>
</message>
<message>
<source>In BruteFIR: coeff "eq" { filename: "%1"; format: "text"; };</source>
<translation>Dans BruteFIR : coeff "eq" { filename: "%1"; format: "text"; };</translation>
</message>
<message>
<source>Set sampling_rate: %2; and float_bits: 64;</source>
<translation>Mettez sampling_rate: %2; et float_bits: 64;</translation>
</message>
<message>
<source>Make filter_length, size times partitions, no less than the number of taps.</source>
<translation>Donnez à filter_length, taille fois partitions, au moins le nombre de coefficients.</translation>
</message>
<message>
<source>Run: sox in.wav out.wav --effects-file "%1"</source>
<translation>Lancez : sox in.wav out.wav --effects-file "%1"</translation>
</message>
<message>
<source>It filters every channel alike, at %2 Hz, and resamples other music.</source>
<translation>Il filtre tous les canaux de la même façon, à %2 Hz, et rééchantillonne les autres musiques.</translation>
</message>
<message>
<source>For a file for each channel, split the music with remix, and join it with sox -M.</source>
<translation>Avec un fichier par canal, séparez la musique avec remix, et réunissez-la avec sox -M.</translation>
</message>
<message>
<source>Run: ffmpeg -i in.wav -filter_script:a "%1" out.wav</source>
<translation>Lancez : ffmpeg -i in.wav -filter_script:a "%1" out.wav</translation>
</message>
<message>
<source>From FFmpeg 7 on, write -/filter:a in place of -filter_script:a.</source>
<translation>À partir de FFmpeg 7, écrivez -/filter:a à la place de -filter_script:a.</translation>
</message>
<message>
<source>The result has %2 Hz: other music is resampled.</source>
<translation>Le résultat est à %2 Hz : les autres musiques sont rééchantillonnées.</translation>
</message>
<message>
<source>Compile %1 with a faust2 script, such as faust2jack or faust2lv2.</source>
<translation>Compilez %1 avec un script faust2, comme faust2jack ou faust2lv2.</translation>
</message>
<message>
<source>It has an input and an output for each channel, and must run at %2 Hz.</source>
<translation>Il a une entrée et une sortie par canal, et doit tourner à %2 Hz.</translation>
</message>
<message>
<source>Its sections are state variable filters, which are accurate without -double.</source>
<translation>Ses sections sont des filtres à variables d’état, précis même sans -double.</translation>
</message>
<message>
<source>It has the system's inputs and outputs, in their order, and must run at %2 Hz.</source>
<translation>Il a les entrées et les sorties du système, dans leur ordre, et doit tourner à %2 Hz.</translation>
</message>
<message>
<source>C source</source>
<translation>Source C</translation>
</message>
<message>
<source>Include %1 in a C99 or C++ file. It needs no library.</source>
<translation>Incluez %1 dans un fichier C99 ou C++. Il ne demande aucune bibliothèque.</translation>
</message>
<message>
<source>Keep a polewright_eq for each channel, and set it up with polewright_eq_init(&amp;eq, channel).</source>
<translation>Gardez un polewright_eq par canal, et initialisez-le avec polewright_eq_init(&amp;eq, channel).</translation>
</message>
<message>
<source>For each sample at %2 Hz, call polewright_eq_process(&amp;eq, sample).</source>
<translation>Pour chaque échantillon à %2 Hz, appelez polewright_eq_process(&amp;eq, sample).</translation>
</message>
<message>
<source>Keep one polewright_matrix, and set it up with polewright_matrix_init(&amp;matrix).</source>
<translation>Gardez une polewright_matrix, et initialisez-la avec polewright_matrix_init(&amp;matrix).</translation>
</message>
<message>
<source>For each frame at %2 Hz, call polewright_matrix_process(&amp;matrix, input, output).</source>
<translation>Pour chaque trame à %2 Hz, appelez polewright_matrix_process(&amp;matrix, input, output).</translation>
</message>
<message>
<source>Include %1 in your firmware, which must run at %2 Hz.</source>
<translation>Incluez %1 dans votre micrologiciel, qui doit tourner à %2 Hz.</translation>
</message>
<message>
<source>Hand a channel's stages and coefficients to the init function that the file names.</source>
<translation>Passez les étages et les coefficients d’un canal à la fonction d’initialisation que nomme le fichier.</translation>
</message>
<message>
<source>The feedback coefficients are negated already, as CMSIS-DSP wants them.</source>
<translation>Les coefficients de rétroaction sont déjà changés de signe, comme le veut CMSIS-DSP.</translation>
</message>
<message>
<source>Second-order sections (SciPy, MATLAB)</source>
<translation>Sections du second ordre (SciPy, MATLAB)</translation>
</message>
<message>
<source>In Python: sos = numpy.loadtxt("%1", delimiter=",", ndmin=2)</source>
<translation>En Python : sos = numpy.loadtxt("%1", delimiter=",", ndmin=2)</translation>
</message>
<message>
<source>Then: y = scipy.signal.sosfilt(sos, x), with x at %2 Hz.</source>
<translation>Puis : y = scipy.signal.sosfilt(sos, x), avec x à %2 Hz.</translation>
</message>
<message>
<source>Keep the rows in their order, in which none clips.</source>
<translation>Gardez les lignes dans leur ordre, où aucune n’écrête.</translation>
</message>
<message>
<source>The parallel filter as a table</source>
<translation>Le filtre parallèle en tableau</translation>
</message>
<message>
<source>Open %1 in a spreadsheet or your own code. It is made for %2 Hz.</source>
<translation>Ouvrez %1 dans un tableur ou dans votre propre code. Il est fait pour %2 Hz.</translation>
</message>
<message>
<source>Add up the taps and the sections, with the sections delayed by the number of taps.</source>
<translation>Additionnez les coefficients FIR et les sections, celles-ci étant retardées du nombre de coefficients FIR.</translation>
</message>
<message>
<source>The preamp, the trim and the delay are columns, and are not in the coefficients.</source>
<translation>Le préampli, l’ajustement et le retard sont des colonnes, et ne sont pas dans les coefficients.</translation>
</message>
<message>
<source>There is no export format "%1". Choose one of: %2.</source>
<translation>Il n’y a pas de format d’export « %1 ». Choisissez parmi : %2.</translation>
</message>
<message>
<source>A player or a processor whose rate, slots and ranges are known</source>
<translation>Un lecteur ou un processeur dont la fréquence, les emplacements et les plages sont connus</translation>
</message>
<message>
<source>The rate that your player runs at. The filter is fitted anew for it</source>
<translation>La fréquence à laquelle tourne votre lecteur. Le filtre est réajusté pour elle</translation>
</message>
<message>
<source>Cover every usual rate</source>
<translation>Toutes les fréquences usuelles</translation>
</message>
<message>
<source>Adds a fit for each rate from 44.1 to 192 kHz, of which the player picks one</source>
<translation>Ajoute un ajustement pour chaque fréquence de 44,1 à 192 kHz, parmi lesquels le lecteur choisit</translation>
</message>
<message>
<source>Filter slots</source>
<translation>Emplacements</translation>
</message>
<message>
<source>How many filters your device holds for each channel. A larger design is refitted</source>
<translation>Combien de filtres votre appareil accepte par canal. Une correction plus grande est réajustée</translation>
</message>
<message>
<source>A matrix's paths apart</source>
<translation>Trajets d’une matrice séparés</translation>
</message>
<message>
<source>Writes each path of a matrix as a channel of its own, for you to route in your device</source>
<translation>Écrit chaque trajet d’une matrice comme un canal à part, à router dans votre appareil</translation>
</message>
<message>
<source>I set the crossovers in my device</source>
<translation>Je règle les coupures dans l’appareil</translation>
</message>
<message>
<source>Leaves the crossovers out of the export, and prints their values for you to enter</source>
<translation>Omet les filtres de coupure de l’export, et affiche leurs valeurs à saisir</translation>
</message>
<message>
<source>The only channel that a lone equalizer filters, such as a subwoofer's</source>
<translation>Le seul canal que filtre un égaliseur isolé, par exemple celui d’un caisson</translation>
</message>
<message>
<source>Refuse what does not fit</source>
<translation>Refuser ce qui ne tient pas</translation>
</message>
<message>
<source>Stops with the reason where the design would have to be simplified</source>
<translation>S’arrête en donnant la raison là où il faudrait simplifier la correction</translation>
</message>
<message>
<source>Numbers</source>
<translation>Nombres</translation>
</message>
<message>
<source>How your device stores a coefficient</source>
<translation>Comment votre appareil stocke un coefficient</translation>
</message>
<message>
<source>Rounding</source>
<translation>Arrondi</translation>
</message>
<message>
<source>Tuned picks values that your device can store and whose errors cancel. Auto does so where plain rounding would be half a dB off</source>
<translation>Ajusté choisit des valeurs que votre appareil peut stocker et dont les erreurs se compensent. Automatique le fait là où un arrondi simple s’écarterait d’un demi-dB</translation>
</message>
<message>
<source>Structure</source>
<translation>Structure</translation>
</message>
<message>
<source>Biquads in series, sections side by side, or a convolution</source>
<translation>Des biquads en série, des sections en parallèle, ou une convolution</translation>
</message>
<message>
<source>Largest error (dB)</source>
<translation>Erreur max. (dB)</translation>
</message>
<message>
<source>An FIR filter is made long enough to stay this close to the design</source>
<translation>Un filtre FIR est fait assez long pour rester aussi proche de la correction</translation>
</message>
<message>
<source>Taps</source>
<translation>Coefficients FIR</translation>
</message>
<message>
<source>The FIR filter's length, if your player limits it</source>
<translation>La longueur du filtre FIR, si votre lecteur la limite</translation>
</message>
<message>
<source>CamillaDSP version</source>
<translation>Version CamillaDSP</translation>
</message>
<message>
<source>Version 2 names channels in another way than later ones, and version 4 its sample formats</source>
<translation>La version 2 nomme les canaux autrement que les suivantes, et la version 4 ses formats d’échantillons</translation>
</message>
<message>
<source>Written into the file as a comment, where the format has comments</source>
<translation>Écrites en commentaire dans le fichier, si le format en accepte</translation>
</message>
<message>
<source>The format "%1" cannot be written as %2, only as %3. Choose that, or another format.</source>
<translation>Le format « %1 » ne peut pas s’écrire en %2, seulement en %3. Choisissez cela, ou un autre format.</translation>
</message>
<message>
<source>or</source>
<translation>ou</translation>
</message>
<message>
<source>A system with routes or crossovers cannot be written as parametric filters. Leave the structure automatic.</source>
<translation>Un système avec des routes ou des filtres de coupure ne peut pas s'écrire en filtres paramétriques. Laissez la structure automatique.</translation>
</message>
<message>
<source>The %1 runs at %2 Hz, not at %3 Hz. Leave the rate out, or choose the custom device.</source>
<translation>Le %1 tourne à %2 Hz, et non à %3 Hz. Omettez la fréquence, ou choisissez « autre appareil ».</translation>
</message>
<message>
<source>Taps are the length of an FIR filter, but this export is %1. Leave the taps out.</source>
<translation>Les coefficients FIR donnent la longueur d’un filtre FIR, mais cet export est %1. Omettez-les.</translation>
</message>
<message>
<source>Slots hold biquads or parametric filters, but this export is %1. Leave the slots out.</source>
<translation>Les emplacements contiennent des biquads ou des filtres paramétriques, mais cet export est %1. Omettez-les.</translation>
</message>
<message>
<source>The %1 holds %2 FIR taps for a channel. Export biquads, with the format "%3".</source>
<translation>Le %1 accepte %2 coefficients FIR par canal. Exportez des biquads, avec le format « %3 ».</translation>
</message>
<message>
<source>The format "%1" holds one rate. Export it once for each.</source>
<translation>Le format « %1 » ne contient qu’une fréquence. Exportez une fois pour chacune.</translation>
</message>
<message>
<source>In the miniDSP console, open the channel's FIR block, and give it as many taps.</source>
<translation>Dans la console miniDSP, ouvrez le bloc FIR du canal, et donnez-lui autant de coefficients.</translation>
</message>
<message>
<source>Choose Manual mode, and paste the text of %1. It includes the preamp.</source>
<translation>Choisissez le mode Manual, et collez le texte de %1. Le préampli est inclus.</translation>
</message>
<message>
<source>The device must run at %2 Hz.</source>
<translation>L’appareil doit tourner à %2 Hz.</translation>
</message>
<message>
<source>The filters work at any sample rate.</source>
<translation>Les filtres agissent à toute fréquence d'échantillonnage.</translation>
</message>
<message>
<source>%1 takes only parametric filters. Export with the format "%2".</source>
<translation>%1 ne prend que des filtres paramétriques. Exportez au format « %2 ».</translation>
</message>
<message>
<source>EasyEffects filters two channels, but this equalizer has channel %1. Export it with the format "pipewire".</source>
<translation>EasyEffects filtre deux canaux, mais cet égaliseur a le canal %1. Exportez-le au format « pipewire ».</translation>
</message>
<message>
<source>The shared filters go on the inputs, and each output has only its own.</source>
<translation>Les filtres communs vont sur les entrées, et chaque sortie n'a que les siens.</translation>
</message>
<message>
<source>%1 has a designed phase, which a refit to parametric filters would lose. Design it with --method parametric, or choose a format with biquads or an FIR filter.</source>
<translation>%1 a une phase calculée, qu'un réajustement en filtres paramétriques perdrait. Calculez avec --method parametric, ou choisissez un format à biquads ou à filtre FIR.</translation>
</message>
<message>
<source>%1 is not made of parametric filters that fit the target. Design it with --method parametric, or allow a refit.</source>
<translation>%1 n’est pas fait de filtres paramétriques adaptés à l’appareil. Calculez-le avec --method parametric, ou autorisez un réajustement.</translation>
</message>
<message>
<source>%1 takes %2 biquads for its phase alone, but there is room for %3 in all. Design it again with --for-device NAME, or with fewer --sections.</source>
<translation>%1 prend %2 biquads pour sa seule phase, mais il n'y a de place que pour %3 en tout. Recalculez avec --for-device NAME, ou avec moins de --sections.</translation>
</message>
<message>
<source>%1 has a designed phase, which a graphic equalizer would lose. Choose a format with biquads or an FIR filter.</source>
<translation>%1 a une phase calculée, qu'un égaliseur graphique perdrait. Choisissez un format à biquads ou un filtre FIR.</translation>
</message>
<message>
<source>%1 has its phase in an FIR part, which biquads cannot hold. Export it as an FIR filter, or design it without linear or mixed phase.</source>
<translation>%1 porte sa phase dans une partie FIR, que des biquads ne peuvent pas contenir. Exportez-le en filtre FIR, ou calculez-le sans phase linéaire ni mixte.</translation>
</message>
<message>
<source>%1 takes %2 biquads at %3 Hz, but there is room for %4. Export it as an FIR filter, or let it be refitted to a number of slots.</source>
<translation>%1 demande %2 biquads à %3 Hz, mais il n’y a de place que pour %4. Exportez-le en filtre FIR, ou laissez-le être réajusté sur un nombre d’emplacements.</translation>
</message>
<message>
<source>%1 is designed for %2 Hz, and a refit to %3 Hz is off by %4 dB. Design it again with --rate %3.</source>
<translation>%1 est conçu pour %2 Hz, et un réajustement à %3 Hz s’en écarte de %4 dB. Recalculez-le avec --rate %3.</translation>
</message>
<message>
<source>%1 takes %2 biquads with its delay, more than there are slots. Allow more slots.</source>
<translation>%1 demande %2 biquads avec son retard, plus qu’il n’y a d’emplacements. Autorisez-en davantage.</translation>
</message>
<message>
<source>%1 has a delay of %2 samples, which leaves none of the %3 taps. Allow more taps.</source>
<translation>%1 a un retard de %2 échantillons, qui ne laisse aucun des %3 coefficients. Autorisez-en davantage.</translation>
</message>
<message>
<source>%1 has a crossover that %2 taps cannot hold at %3 Hz. Allow more taps, or set the crossovers in your device (--crossover-in-device).</source>
<translation>%1 a un filtre de coupure que %2 coefficients FIR ne peuvent pas représenter à %3 Hz. Autorisez-en davantage, ou réglez les coupures dans votre appareil (--crossover-in-device).</translation>
</message>
<message>
<source>%1 cannot be converted exactly to a %2. Export it as an FIR filter.</source>
<translation>%1 ne peut pas être converti exactement en %2. Exportez-le en filtre FIR.</translation>
</message>
<message>
<source>%1 would be unstable or more than 3 dB off in %2 numbers at %3 Hz. Design it with fewer sections or a higher lower edge, or export it for a lower rate.</source>
<translation>%1 serait instable ou faux de plus de 3 dB en nombres %2 à %3 Hz. Calculez-le avec moins de sections ou une borne basse plus haute, ou exportez-le pour une fréquence plus basse.</translation>
</message>
<message>
<source>In %1 numbers at %2 Hz the filter stays louder than its design. Export it for a lower rate.</source>
<translation>En nombres %1 à %2 Hz, le filtre reste plus fort que sa correction. Exportez-le pour une fréquence plus basse.</translation>
</message>
<message>
<source>Tuned rounding comes closer.</source>
<translation>L'arrondi ajusté s'en approche davantage.</translation>
</message>
<message>
<source>Fewer sections in the bass, a free slot, or a lower rate come closer.</source>
<translation>Moins de sections dans le grave, un emplacement libre ou une fréquence d'échantillonnage plus basse s'en approchent davantage.</translation>
</message>
<message>
<source>Fewer sections in the bass, or a lower rate, come closer.</source>
<translation>Moins de sections dans le grave, ou une fréquence d'échantillonnage plus basse, s'en approchent davantage.</translation>
</message>
<message>
<source>%1: %2 taps at %3 Hz are too few for the bass, and leave up to %4 dB. Export biquads, or more taps if your player holds them.</source>
<translation>%1 : %2 coefficients à %3 Hz sont trop peu pour le grave, et laissent jusqu’à %4 dB. Exportez des biquads, ou plus de coefficients si votre lecteur les accepte.</translation>
</message>
<message>
<source>%1: rounding to %2 at %3 Hz changes the response by up to %4 dB and %5 degrees. %6</source>
<translation>%1 : l'arrondi en %2 à %3 Hz modifie la réponse jusqu'à %4 dB et %5 degrés. %6</translation>
</message>
<message>
<source>%1: rounding to %2 at %3 Hz changes the response by up to %4 dB. Tuned rounding comes closer.</source>
<translation>%1 : l’arrondi en %2 à %3 Hz change la réponse de %4 dB au plus. L’arrondi ajusté est plus proche.</translation>
</message>
<message>
<source>%1: rounding to %2 at %3 Hz changes the response by up to %4 dB. Fewer sections in the bass, or a lower rate, come closer.</source>
<translation>%1 : l’arrondi en %2 à %3 Hz change la réponse de %4 dB au plus. Moins de sections dans le grave, ou une fréquence plus basse, sont plus proches.</translation>
</message>
<message>
<source>%1: rounding the samples to %2 at %3 Hz makes a noise of %4 dBFS, or %5 A-weighted, which may be heard. Fewer sections in the bass, a lower rate or wider numbers lower it.</source>
<translation>%1 : l’arrondi des échantillons en %2 à %3 Hz produit un bruit de %4 dBFS, soit %5 en pondération A, qui peut s’entendre. Moins de sections dans le grave, une fréquence plus basse ou des nombres plus larges le réduisent.</translation>
</message>
<message>
<source>%1 inverts the polarity, which parametric filters cannot. Invert that channel yourself.</source>
<translation>%1 inverse la polarité, ce que des filtres paramétriques ne peuvent pas faire. Inversez ce canal vous-même.</translation>
</message>
<message>
<source>%1: this export has only whole samples at %2 Hz, so the delay is %3 µs off. That turns the phase by %4 degrees at 2 kHz.</source>
<translation>%1 : cet export n’a que des échantillons entiers à %2 Hz, et le retard s’écarte de %3 µs. Cela tourne la phase de %4 degrés à 2 kHz.</translation>
</message>
<message>
<source>The subwoofer sets the preamp. Turning its own amplifier up by %1 dB, and measuring again, would give the other outputs as much back.</source>
<translation>Le caisson détermine le préampli. Monter son propre amplificateur de %1 dB, puis mesurer de nouveau, en rendrait autant aux autres sorties.</translation>
</message>
<message>
<source>%1 has narrower filters than a graphic equalizer can follow, and is up to %2 dB off.</source>
<translation>%1 a des filtres plus étroits qu'un égaliseur graphique ne peut suivre, et s'écarte jusqu'à %2 dB.</translation>
</message>
<message>
<source>%1 was refitted to %2 filters, which adds %3 dB of error on average and %4 dB at most. Below %5 Hz, it is up to %6 dB and %7 degrees off. A design for the device is closer.</source>
<translation>%1 a été réajusté à %2 filtres, ce qui ajoute %3 dB d'erreur en moyenne et %4 dB au plus. Sous %5 Hz, l'écart atteint %6 dB et %7 degrés. Un calcul pour l'appareil est plus fidèle.</translation>
</message>
<message>
<source>%1 was refitted to %2 filters, which adds %3 dB of error on average and %4 dB at most.</source>
<translation>%1 a été réajusté sur %2 filtres, ce qui ajoute %3 dB d’erreur en moyenne et %4 dB au plus.</translation>
</message>
<message>
<source>%1 loses its FIR part, and any correction of the phase with it. Export it as an FIR filter to keep that.</source>
<translation>%1 perd sa partie FIR, et avec elle toute correction de phase. Exportez-le en filtre FIR pour la garder.</translation>
</message>
<message>
<source>%1: whole hertz, which PipeWire needs, cost up to %2 dB. Without a refit, the decimals stay.</source>
<translation>%1 : les hertz entiers, qu’exige PipeWire, coûtent jusqu’à %2 dB. Sans réajustement, les décimales restent.</translation>
</message>
<message>
<source>%1: the refit to %2 Hz is up to %3 dB off, and below %4 Hz up to %5 degrees. A design for that rate is closer.</source>
<translation>%1 : le réajustement à %2 Hz s'écarte jusqu'à %3 dB, et sous %4 Hz jusqu'à %5 degrés. Un calcul pour cette fréquence est plus fidèle.</translation>
</message>
<message>
<source>%1: the refit to %2 Hz is up to %3 dB off. A design for that rate is closer.</source>
<translation>%1 : le réajustement à %2 Hz s’écarte de %3 dB au plus. Un calcul pour cette fréquence est plus proche.</translation>
</message>
<message>
<source>%1 boosts by %2 dB even with its preamp, so loud music will clip. Lower its preamp.</source>
<translation>%1 amplifie de %2 dB même avec son préampli : la musique forte écrêtera. Baissez son préampli.</translation>
</message>
<message>
<source>%1 boosts by %2 dB, beyond its limit of %3 dB.</source>
<translation>%1 amplifie de %2 dB, au-delà de sa limite de %3 dB.</translation>
</message>
<message>
<source>%1 was measured on output %2, but is channel %3 of this export. Route it to the right loudspeaker.</source>
<translation>%1 a été mesuré sur la sortie %2, mais c’est le canal %3 de cet export. Dirigez-le vers la bonne enceinte.</translation>
</message>
<message>
<source>%1: its crossover takes the first %2 biquads, beyond the slots.</source>
<translation>%1 : son filtre de coupure prend les %2 premiers biquads, en plus des emplacements.</translation>
</message>
<message>
<source>%1: its delay takes %2 more rows, beyond the slots.</source>
<translation>%1 : son retard prend %2 lignes de plus, au-delà des emplacements.</translation>
</message>
<message>
<source>%1: its delay of %2 ms is not in the filters. Enter it if your device has a delay.</source>
<translation>%1 : son retard de %2 ms n'est pas dans les filtres. Saisissez-le si votre appareil en a un.</translation>
</message>
<message>
<source>%1: enter a delay of %2 ms yourself, since this format cannot carry one.</source>
<translation>%1 : saisissez vous-même un retard de %2 ms, car ce format ne peut pas en contenir.</translation>
</message>
<message>
<source>The preamp is %1 dB lower than the design's, to cover a higher peak. Export loudspeakers together, so that they keep their balance.</source>
<translation>Le préampli est %1 dB plus bas que celui de la correction, pour couvrir une crête plus haute. Exportez les enceintes ensemble, pour qu’elles gardent leur équilibre.</translation>
</message>
<message>
<source>The coefficients are tuned to %1, so that their rounding errors cancel.</source>
<translation>Les coefficients sont ajustés pour %1, de sorte que leurs erreurs d’arrondi se compensent.</translation>
</message>
<message>
<source>%1: %2</source>
<translation>%1 : %2</translation>
</message>
<message>
<source>No device was chosen, so this is right only for one that runs at %1 Hz and holds %2 biquads. Choose your device, or give its rate.</source>
<translation>Aucun appareil n’a été choisi : ceci ne convient qu’à un appareil à %1 Hz acceptant %2 biquads. Choisissez le vôtre, ou donnez sa fréquence.</translation>
</message>
<message>
<source>%1 biquads at %2 Hz, in %3</source>
<translation>%1 biquads à %2 Hz, en %3</translation>
</message>
<message>
<source>%1 parallel sections at %2 Hz, in %3</source>
<translation>%1 sections parallèles à %2 Hz, en %3</translation>
</message>
<message>
<source>%1 taps at %2 Hz, in %3</source>
<translation>%1 coefficients FIR à %2 Hz, en %3</translation>
</message>
<message>
<source>%1 parametric filters at %2 Hz</source>
<translation>%1 filtres paramétriques à %2 Hz</translation>
</message>
<message>
<source>%1 graphic gains</source>
<translation>%1 gains graphiques</translation>
</message>
<message>
<source>%1: %2. At most %3 dB from the design, with %4 dB of headroom.</source>
<translation>%1 : %2. Au plus à %3 dB de la correction, avec %4 dB de marge.</translation>
</message>
<message>
<source>%1 Rounding noise: %2 dBFS.</source>
<translation>%1 Bruit d’arrondi : %2 dBFS.</translation>
</message>
<message>
<source>Channel %1</source>
<translation>Canal %1</translation>
</message>
<message>
<source>%1, on output %2: set a %3 in your device before you play anything.</source>
<translation>%1, sur la sortie %2 : réglez un %3 dans votre appareil avant de jouer quoi que ce soit.</translation>
</message>
<message>
<source>The subwoofer stays on channel 6, which is LFE under ALSA. In WAVE's order, LFE is channel 4.</source>
<translation>Le caisson reste sur le canal 6, qui est le LFE sous ALSA. Dans l’ordre WAVE, le LFE est le canal 4.</translation>
</message>
<message>
<source>The outputs are in ALSA's order, and are exported by position: FL FR FC LFE, and then the surrounds.</source>
<translation>Les sorties sont dans l’ordre d’ALSA, et sont exportées par position : FL FR FC LFE, puis les surrounds.</translation>
</message>
<message>
<source>This equalizer is for one loudspeaker, which the format cannot say. Give it no other channel.</source>
<translation>Cet égaliseur est pour une seule enceinte, ce que le format ne peut pas indiquer. Ne lui donnez aucun autre canal.</translation>
</message>
<message>
<source>The subwoofer's channel is not known, so LFE is taken: channel 4. If it is on another, give that as the output channel (--output-channel).</source>
<translation>Le canal du caisson est inconnu ; le LFE est donc retenu : canal 4. S’il est sur un autre, donnez-le comme canal de sortie (--output-channel).</translation>
</message>
<message>
<source>Only channel %1 is filtered. Its preamp makes it %2 dB softer beside the others, so turn its amplifier up by as much.</source>
<translation>Seul le canal %1 est filtré. Son préampli le rend plus faible de %2 dB que les autres : montez donc son amplificateur d’autant.</translation>
</message>
<message>
<source>The format "%1" cannot hold a crossover. Choose another, or say that you set the crossovers in your device (--crossover-in-device).</source>
<translation>Le format « %1 » ne peut pas contenir de filtre de coupure. Choisissez-en un autre, ou indiquez que vous réglez les coupures dans votre appareil (--crossover-in-device).</translation>
</message>
<message>
<source>The format "%1" filters each channel by itself, so it cannot route a matrix or a system. Choose one of: %2. Or export the paths apart (--paths-apart), and route them yourself.</source>
<translation>Le format « %1 » filtre chaque canal séparément, et ne peut donc router ni une matrice ni un système. Choisissez parmi : %2. Ou exportez les trajets séparés (--paths-apart), et routez-les vous-même.</translation>
</message>
<message>
<source>Route channel %1 of this export from %2 to output %3.</source>
<translation>Routez le canal %1 de cet export (source : %2) vers la sortie %3.</translation>
</message>
<message>
<source>An output channel can be given only for a lone equalizer. Leave it out.</source>
<translation>Un canal de sortie ne peut être donné que pour un égaliseur isolé. Omettez-le.</translation>
</message>
<message>
<source>input %1</source>
<translation>entrée %1</translation>
</message>
<message>
<source>input %1 at %2 dB</source>
<translation>entrée %1 à %2 dB</translation>
</message>
<message>
<source>Cannot write %1: %2. Choose a file in a folder that exists, is writable and has room.</source>
<translation>Impossible d’écrire %1 : %2. Choisissez un fichier dans un dossier qui existe, est accessible en écriture et a de la place.</translation>
</message>
<message>
<source>%1 does not exist. Check the file's name and folder.</source>
<translation>%1 n’existe pas. Vérifiez le nom et le dossier du fichier.</translation>
</message>
<message>
<source>%1 is a folder or a device, not a file. Give a file.</source>
<translation>%1 est un dossier ou un périphérique, pas un fichier. Donnez un fichier.</translation>
</message>
<message>
<source>Cannot read %1: %2. Check its permissions.</source>
<translation>Impossible de lire %1 : %2. Vérifiez ses droits d’accès.</translation>
</message>
<message>
<source>%1 is empty. Export or record it again.</source>
<translation>%1 est vide. Exportez-le ou enregistrez-le de nouveau.</translation>
</message>
<message>
<source>the limits are %1 to %2 Hz</source>
<translation>les limites vont de %1 à %2 Hz</translation>
</message>
<message>
<source>the filter's order is above the limit of %1</source>
<translation>l’ordre du filtre dépasse la limite de %1</translation>
</message>
<message>
<source>the section is unstable</source>
<translation>la section est instable</translation>
</message>
<message>
<source>the filter has neither taps nor sections</source>
<translation>le filtre n’a ni coefficients FIR ni sections</translation>
</message>
<message>
<source>a delay cannot be negative</source>
<translation>un retard ne peut pas être négatif</translation>
</message>
<message>
<source>a model has one channel, and orders up to %1</source>
<translation>un modèle a un seul canal, et des ordres jusqu’à %1</translation>
</message>
<message>
<source>its gain is above the limit of %1 dB</source>
<translation>son gain dépasse la limite de %1 dB</translation>
</message>
<message>
<source>%1 is not a Polewright filter file. Give one that Polewright saved.</source>
<translation>%1 n’est pas un fichier de filtre Polewright. Donnez-en un enregistré par Polewright.</translation>
</message>
<message>
<source>%1 is from a newer Polewright (filter file version %2). Update Polewright to open it.</source>
<translation>%1 vient d’un Polewright plus récent (fichier de filtre version %2). Mettez Polewright à jour pour l’ouvrir.</translation>
</message>
<message>
<source>there is no such version</source>
<translation>cette version n’existe pas</translation>
</message>
<message>
<source>there must be from 1 to %1 channels</source>
<translation>il faut de 1 à %1 canaux</translation>
</message>
<message>
<source>a Polewright filter file</source>
<translation>un fichier de filtre Polewright</translation>
</message>
<message>
<source>This is a Hammerstein model. Only apply runs its distortion, and all else takes its linear part.</source>
<translation>Ceci est un modèle de Hammerstein. Seul apply calcule sa distorsion ; tout le reste en prend la partie linéaire.</translation>
</message>
<message>
<source>%1, at channels[%2]: %3</source>
<translation>%1, à channels[%2] : %3</translation>
</message>
<message>
<source>%1 is ambiguous: its frequencies end at %2 Hz if "%3" marks decimals, and at %4 Hz if it groups thousands. Give --decimal point or --decimal comma.</source>
<translation>%1 est ambigu : ses fréquences finissent à %2 Hz si « %3 » marque les décimales, et à %4 Hz s’il sépare les milliers. Donnez --decimal point ou --decimal comma.</translation>
</message>
<message>
<source>%1 is ambiguous: in "%2", some of the commas may mark decimals. Give --decimal point or --decimal comma.</source>
<translation>%1 est ambigu : dans « %2 », certaines virgules peuvent marquer des décimales. Donnez --decimal point ou --decimal comma.</translation>
</message>
<message>
<source>the channel "%1" is not known</source>
<translation>le canal « %1 » est inconnu</translation>
</message>
<message>
<source>"%1" is neither a share of a channel nor silence</source>
<translation>« %1 » n'est ni une part d'un canal ni du silence</translation>
</message>
<message>
<source>"%1" is no assignment such as "L=0.5*L+0.5*R"</source>
<translation>« %1 » n'est pas une affectation telle que « L=0.5*L+0.5*R »</translation>
</message>
<message>
<source>the type "%1" is not known</source>
<translation>le type « %1 » est inconnu</translation>
</message>
<message>
<source>it must be even</source>
<translation>il doit être pair</translation>
</message>
<message>
<source>"%1" cannot be imported</source>
<translation>« %1 » ne peut pas être importé</translation>
</message>
<message>
<source>the pipeline has %1 channels there</source>
<translation>le pipeline a %1 canaux à cet endroit</translation>
</message>
<message>
<source>the limit is %1 entries</source>
<translation>la limite est de %1 éléments</translation>
</message>
<message>
<source>Its %1 filter is left out.</source>
<translation>Son filtre %1 est omis.</translation>
</message>
<message>
<source>it must be one of: %1</source>
<translation>il faut choisir parmi : %1</translation>
</message>
<message>
<source>only IIR filters of order 1 or 2 can be imported</source>
<translation>seuls les filtres IIR d’ordre 1 ou 2 peuvent être importés</translation>
</message>
<message>
<source>the list is empty</source>
<translation>la liste est vide</translation>
</message>
<message>
<source>%1, line %2: this is no tap. Give one number on each line.</source>
<translation>%1, ligne %2 : ce n'est pas un coefficient. Donnez un nombre par ligne.</translation>
</message>
<message>
<source>the filter is unstable or not finite</source>
<translation>le filtre est instable ou non fini</translation>
</message>
<message>
<source>there are more filters than the limit of %1 sections</source>
<translation>il y a plus de filtres que la limite de %1 sections</translation>
</message>
<message>
<source>the delay is above the limit of %1 ms</source>
<translation>le retard dépasse la limite de %1 ms</translation>
</message>
<message>
<source>there are more than %1 taps or 16 FIR filters in series</source>
<translation>il y a plus de %1 coefficients ou de 16 filtres FIR en série</translation>
</message>
<message>
<source>there are more than %1 ways from the inputs</source>
<translation>il y a plus de %1 chemins depuis les entrées</translation>
</message>
<message>
<source>every channel is muted</source>
<translation>tous les canaux sont muets</translation>
</message>
<message>
<source>only a condition such as "sampleRate == 48000" can be imported</source>
<translation>seule une condition comme « sampleRate == 48000 » peut être importée</translation>
</message>
<message>
<source>no "If" comes before it</source>
<translation>aucun « If » ne la précède</translation>
</message>
<message>
<source>it should give %1 as a number</source>
<translation>elle devrait donner %1 sous forme de nombre</translation>
</message>
<message>
<source>it looks like a filter, but does not begin with "Filter"</source>
<translation>elle ressemble à un filtre, mais ne commence pas par « Filter »</translation>
</message>
<message>
<source>a graphic curve must stand on one line</source>
<translation>une courbe graphique doit tenir sur une ligne</translation>
</message>
<message>
<source>it begins the filters of another device, and a file can hold those of one</source>
<translation>elle commence les filtres d’un autre appareil, or un fichier ne peut contenir que ceux d’un seul</translation>
</message>
<message>
<source>it has no number that a %1 could be</source>
<translation>elle ne contient aucun nombre qui puisse être un %1</translation>
</message>
<message>
<source>"%1" is not a frequency and a gain</source>
<translation>« %1 » n’est pas une fréquence et un gain</translation>
</message>
<message>
<source>it has no points, or is one curve too many</source>
<translation>elle n’a aucun point, ou c’est une courbe de trop</translation>
</message>
<message>
<source>Its curve is followed by %1 sections, within %2 dB.</source>
<translation>Sa courbe est suivie par %1 sections, à %2 dB près.</translation>
</message>
<message>
<source>%1 holds coefficients, but not the sample rate that they are made for. Give it with --input-rate: most miniDSPs run at 96000 Hz.</source>
<translation>%1 contient des coefficients, mais pas la fréquence d’échantillonnage pour laquelle ils sont faits. Donnez-la avec --input-rate : la plupart des miniDSP tournent à 96000 Hz.</translation>
</message>
<message>
<source>It does not tell the rate that its coefficients are made for, so %1 Hz is assumed. If that is wrong, give --input-rate.</source>
<translation>Il n’indique pas la fréquence pour laquelle ses coefficients sont faits : %1 Hz est supposé. Si c’est faux, donnez --input-rate.</translation>
</message>
<message>
<source>it includes itself, or more than %1 files</source>
<translation>il s'inclut lui-même, ou plus de %1 fichiers</translation>
</message>
<message>
<source>%1, line %2: %3. Mend or remove that line.</source>
<translation>%1, ligne %2 : %3. Corrigez ou retirez cette ligne.</translation>
</message>
<message>
<source>%1 is cut off in its last biquad. Copy or export it again.</source>
<translation>%1 est tronqué dans son dernier biquad. Copiez-le ou exportez-le de nouveau.</translation>
</message>
<message>
<source>%1 cannot be imported: %2.</source>
<translation>%1 ne peut pas être importé : %2.</translation>
</message>
<message>
<source>Its LS and HS shelves are read by their corner frequency, as Equalizer APO plays them. If their centre is meant, write LSC and HSC.</source>
<translation>Ses plateaux LS et HS sont lus par leur fréquence de coude, comme les joue Equalizer APO. S’il s’agit de leur centre, écrivez LSC et HSC.</translation>
</message>
<message>
<source>a CamillaDSP configuration</source>
<translation>une configuration de CamillaDSP</translation>
</message>
<message>
<source>REW filter settings</source>
<translation>des réglages de filtres REW</translation>
</message>
<message>
<source>parametric filters for Equalizer APO</source>
<translation>des filtres paramétriques pour Equalizer APO</translation>
</message>
<message>
<source>graphic gains for Equalizer APO</source>
<translation>des gains graphiques pour Equalizer APO</translation>
</message>
<message>
<source>an Equalizer APO configuration</source>
<translation>une configuration d'Equalizer APO</translation>
</message>
<message>
<source>miniDSP biquads</source>
<translation>des biquads miniDSP</translation>
</message>
<message>
<source>a table of parametric filters</source>
<translation>un tableau de filtres paramétriques</translation>
</message>
<message>
<source>%1 holds no filters. Give REW filter settings, a configuration of Equalizer APO or CamillaDSP, or miniDSP biquads.</source>
<translation>%1 ne contient aucun filtre. Donnez des réglages de filtres de REW, une configuration d'Equalizer APO ou de CamillaDSP, ou des biquads de miniDSP.</translation>
</message>
<message>
<source>It is a system, with %1 inputs and %2 outputs.</source>
<translation>C'est un système à %1 entrées et %2 sorties.</translation>
</message>
<message>
<source>"%1" after "%2" is not a number from %3 to %4</source>
<translation>« %1 » après « %2 » n’est pas un nombre de %3 à %4</translation>
</message>
<message>
<source>it has no frequency, such as "Fc 100 Hz"</source>
<translation>elle n’a pas de fréquence, comme « Fc 100 Hz »</translation>
</message>
<message>
<source>it needs %1 finite coefficients</source>
<translation>il lui faut %1 coefficients finis</translation>
</message>
<message>
<source>its a0 is zero</source>
<translation>son a0 est nul</translation>
</message>
<message>
<source>%1 Hz does not lie between 0.5 Hz and half the sample rate of %2 Hz</source>
<translation>%1 Hz n’est pas entre 0,5 Hz et la moitié de la fréquence d’échantillonnage de %2 Hz</translation>
</message>
<message>
<source>its slope is too steep for its gain</source>
<translation>sa pente est trop raide pour son gain</translation>
</message>
<message>
<source>it lacks its gain or its Q</source>
<translation>il lui manque son gain ou son Q</translation>
</message>
<message>
<source>%1 names %2, which lies outside its folder. To have that read, give it with --include.</source>
<translation>%1 nomme %2, qui est hors de son dossier. Pour le faire lire, donnez-le avec --include.</translation>
</message>
<message>
<source>the file "%1" is missing</source>
<translation>le fichier « %1 » manque</translation>
</message>
<message>
<source>%1 holds samples, but does not tell their rate. Give it with --input-rate.</source>
<translation>%1 contient des échantillons, mais n’indique pas leur fréquence. Donnez-la avec --input-rate.</translation>
</message>
<message>
<source>%1 has a sample rate of %2 Hz, outside the limits of %3 to %4 Hz. Resample it.</source>
<translation>%1 est échantillonné à %2 Hz, hors des limites de %3 à %4 Hz. Rééchantillonnez-le.</translation>
</message>
<message>
<source>%1 has more than the limit of %2 frames. Trim it.</source>
<translation>%1 dépasse la limite de %2 trames. Raccourcissez-le.</translation>
</message>
<message>
<source>%1 is silent, or its samples are no sound. Export it again.</source>
<translation>%1 est muet, ou ses échantillons ne sont pas du son. Exportez-le de nouveau.</translation>
</message>
<message>
<source>%1 claims %2 frames, more than the limit of %3. Trim it.</source>
<translation>%1 annonce %2 trames, plus que la limite de %3. Raccourcissez-le.</translation>
</message>
<message>
<source>%1, line %2: "%3" is not a finite number. Mend or remove that line.</source>
<translation>%1, ligne %2 : « %3 » n’est pas un nombre fini. Corrigez ou retirez cette ligne.</translation>
</message>
<message>
<source>%1 is cut off: it ends after %2 of its %3 samples. Copy or export it again, or give --ignore-length.</source>
<translation>%1 est tronqué : il s’arrête après %2 de ses %3 échantillons. Copiez-le ou exportez-le de nouveau, ou donnez --ignore-length.</translation>
</message>
<message>
<source>an impulse response as text, from REW</source>
<translation>une réponse impulsionnelle en texte, de REW</translation>
</message>
<message>
<source>an impulse response as text</source>
<translation>une réponse impulsionnelle en texte</translation>
</message>
<message>
<source>%1 holds levels in dB over time, which are no samples. Export the impulse response itself.</source>
<translation>%1 contient des niveaux en dB selon le temps, qui ne sont pas des échantillons. Exportez la réponse impulsionnelle elle-même.</translation>
</message>
<message>
<source>%1 holds fewer than two samples. Export it again.</source>
<translation>%1 contient moins de deux échantillons. Exportez-le de nouveau.</translation>
</message>
<message>
<source>%1, line %2: the samples are not evenly spaced in time. Export the impulse response again.</source>
<translation>%1, ligne %2 : les échantillons ne sont pas régulièrement espacés dans le temps. Exportez de nouveau la réponse impulsionnelle.</translation>
</message>
<message>
<source>%1 is cut off: it ends at sample %2 of %3. Copy or export it again, or give --ignore-length.</source>
<translation>%1 est tronqué : il s’arrête à l’échantillon %2 sur %3. Copiez-le ou exportez-le de nouveau, ou donnez --ignore-length.</translation>
</message>
<message>
<source>1 the sample's number, %1 its value</source>
<translation>1 le numéro de l’échantillon, %1 sa valeur</translation>
</message>
<message>
<source>1 the time, %1 the sample's value</source>
<translation>1 le temps, %1 la valeur de l’échantillon</translation>
</message>
<message>
<source>%1 is damaged at byte %2. Save or copy it again.</source>
<translation>%1 est endommagé à l’octet %2. Enregistrez-le ou copiez-le de nouveau.</translation>
</message>
<message>
<source>%1 is cut off, or damaged at byte %2. Save or copy it again.</source>
<translation>%1 est tronqué, ou endommagé à l’octet %2. Enregistrez-le ou copiez-le de nouveau.</translation>
</message>
<message>
<source>%1 holds more than the limit of %2 values. Save fewer measurements in a file.</source>
<translation>%1 dépasse la limite de %2 valeurs. Enregistrez moins de mesures par fichier.</translation>
</message>
<message>
<source>%1 has more lines than the limit of %2 frames. Trim it.</source>
<translation>%1 a plus de lignes que la limite de %2 trames. Raccourcissez-le.</translation>
</message>
<message>
<source>%1 holds an impedance, in ohms. Give the frequency response, such as a .frd file.</source>
<translation>%1 contient une impédance, en ohms. Donnez la réponse en fréquence, par exemple un fichier .frd.</translation>
</message>
<message>
<source>%1 is an equalizer (%2), not a measurement. Import it as an equalizer: compare --against scores it, and export converts it.</source>
<translation>%1 est un égaliseur (%2), pas une mesure. Importez-le comme égaliseur : compare --against l’évalue, et export le convertit.</translation>
</message>
<message>
<source>%1 row(s) are blanked, as for too little coherence, and are left out.</source>
<translation>%1 ligne(s) sont masquées, comme pour une cohérence trop faible, et sont omises.</translation>
</message>
<message>
<source>%1, line %2: "%3" is not a row of finite numbers. Mend or remove that line.</source>
<translation>%1, ligne %2 : « %3 » n’est pas une ligne de nombres finis. Corrigez ou retirez cette ligne.</translation>
</message>
<message>
<source>%1, line %2: a cell is empty, and blanks alone do not tell which. Save it as CSV.</source>
<translation>%1, ligne %2 : une cellule est vide, et des espaces seuls ne disent pas laquelle. Enregistrez-le en CSV.</translation>
</message>
<message>
<source>%1 is cut off in line %2. Copy or export it again.</source>
<translation>%1 est tronqué à la ligne %2. Copiez-le ou exportez-le de nouveau.</translation>
</message>
<message>
<source>%1 has a sample rate of %2 Hz, outside the limits of %3 to %4 Hz. Save it again in ARTA.</source>
<translation>%1 est échantillonné à %2 Hz, hors des limites de %3 à %4 Hz. Enregistrez-le de nouveau dans ARTA.</translation>
</message>
<message>
<source>%1 claims %2 frames, more than the limit of %3. Save a shorter response.</source>
<translation>%1 annonce %2 trames, plus que la limite de %3. Enregistrez une réponse plus courte.</translation>
</message>
<message>
<source>%1 is cut off: it ends after %2 of its %3 frames. Copy it again.</source>
<translation>%1 est tronqué : il s’arrête après %2 de ses %3 trames. Copiez-le de nouveau.</translation>
</message>
<message>
<source>%1, frame %2: the sample is not a finite number. Save the file again.</source>
<translation>%1, trame %2 : l’échantillon n’est pas un nombre fini. Enregistrez de nouveau le fichier.</translation>
</message>
<message>
<source>%1 is silent. Measure it again.</source>
<translation>%1 est muet. Mesurez de nouveau.</translation>
</message>
<message>
<source>an impulse response from ARTA</source>
<translation>une réponse impulsionnelle d’ARTA</translation>
</message>
<message>
<source>ARTA marks it as a recorded signal, and not as an impulse response.</source>
<translation>ARTA le marque comme un signal enregistré, et non comme une réponse impulsionnelle.</translation>
</message>
<message>
<source>Channel</source>
<translation>Canal</translation>
</message>
<message>
<source>The channel of a sound file (default 1)</source>
<translation>Le canal d’un fichier son (1 par défaut)</translation>
</message>
<message>
<source>Curve</source>
<translation>Courbe</translation>
</message>
<message>
<source>Which of a file's several curves, by number or by name (default 1)</source>
<translation>Laquelle des courbes d’un fichier, par numéro ou par nom (1 par défaut)</translation>
</message>
<message>
<source>Decimal mark</source>
<translation>Séparateur décimal</translation>
</message>
<message>
<source>Whether 1,250 is a little over one, or over a thousand</source>
<translation>Si 1,250 vaut un peu plus de un, ou plus de mille</translation>
</message>
<message>
<source>Frequency unit</source>
<translation>Unité de fréquence</translation>
</message>
<message>
<source>The unit of the file's frequencies</source>
<translation>L’unité des fréquences du fichier</translation>
</message>
<message>
<source>Third column</source>
<translation>Troisième colonne</translation>
</message>
<message>
<source>Whether the column after the level is its phase, or another curve</source>
<translation>Si la colonne après le niveau est sa phase, ou une autre courbe</translation>
</message>
<message>
<source>The sample rate of a file that does not tell its own</source>
<translation>La fréquence d’échantillonnage d’un fichier qui n’indique pas la sienne</translation>
</message>
<message>
<source>Raw samples</source>
<translation>Échantillons bruts</translation>
</message>
<message>
<source>For samples without a header: float or signed, the bits, and little- or big-endian</source>
<translation>Pour des échantillons sans en-tête : flottants ou signés, les bits, et petit- ou gros-boutiste</translation>
</message>
<message>
<source>Raw channels</source>
<translation>Canaux bruts</translation>
</message>
<message>
<source>How many channels those samples have (default 1)</source>
<translation>Le nombre de canaux de ces échantillons (1 par défaut)</translation>
</message>
<message>
<source>Ignore the header's length</source>
<translation>Ignorer la longueur de l’en-tête</translation>
</message>
<message>
<source>Reads the samples that are there, whatever the header says</source>
<translation>Lit les échantillons présents, quoi qu’en dise l’en-tête</translation>
</message>
<message>
<source>It is an impulse response</source>
<translation>C’est une réponse impulsionnelle</translation>
</message>
<message>
<source>Takes a sound file for one, even if it does not die away</source>
<translation>Prend un fichier son pour telle, même s’il ne s’éteint pas</translation>
</message>
<message>
<source>%1 has more than one %2 like "%3". Choose one of: %4.</source>
<translation>Dans %1, « %3 » correspond à plusieurs éléments (%2). Choisissez parmi : %4.</translation>
</message>
<message>
<source>%1 has no %2 "%3". Choose one of: %4.</source>
<translation>%1 n’a pas de %2 « %3 ». Choisissez parmi : %4.</translation>
</message>
<message>
<source>curve</source>
<translation>courbe</translation>
</message>
<message>
<source>Kind: %1</source>
<translation>Type : %1</translation>
</message>
<message>
<source>Curve: %1 of %2</source>
<translation>Courbe : %1 sur %2</translation>
</message>
<message>
<source>Curve: %1 of %2, "%3"</source>
<translation>Courbe : %1 sur %2, « %3 »</translation>
</message>
<message>
<source>Columns: %1</source>
<translation>Colonnes : %1</translation>
</message>
<message>
<source>Sample rate: %1 Hz</source>
<translation>Échantillonnage : %1 Hz</translation>
</message>
<message>
<source>Length: %1 samples, %2 s, with the peak at %3 ms</source>
<translation>Longueur : %1 échantillons, %2 s, avec la crête à %3 ms</translation>
</message>
<message>
<source>Range: %1 points from %2 to %3 Hz, between %4 and %5 ohms</source>
<translation>Plage : %1 points de %2 à %3 Hz, entre %4 et %5 ohms</translation>
</message>
<message>
<source>Range: %1 points from %2 to %3 Hz, between %4 and %5 dB</source>
<translation>Étendue : %1 points de %2 à %3 Hz, entre %4 et %5 dB</translation>
</message>
<message>
<source>Gated to %1 ms: not valid below %2 Hz</source>
<translation>Fenêtré à %1 ms : non valable sous %2 Hz</translation>
</message>
<message>
<source>Timing reference: %1</source>
<translation>Référence de temps : %1</translation>
</message>
<message>
<source>%1 is ambiguous: its frequencies end at %2, and it names no unit. Give --frequency-unit khz, or hz.</source>
<translation>%1 est ambigu : ses fréquences finissent à %2, et il ne nomme aucune unité. Donnez --frequency-unit khz, ou hz.</translation>
</message>
<message>
<source>%1, line %2: %3 is no frequency. The first column must be in Hz.</source>
<translation>%1, ligne %2 : %3 n’est pas une fréquence. La première colonne doit être en Hz.</translation>
</message>
<message>
<source>%1, line %2: %3 is no level. The second column must be in dB.</source>
<translation>%1, ligne %2 : %3 n’est pas un niveau. La deuxième colonne doit être en dB.</translation>
</message>
<message>
<source>%1, line %2: %3 Hz is out of order after %4 Hz. Remove any thousands separator, sort the rows by frequency, or leave an empty line between two curves.</source>
<translation>%1, ligne %2 : %3 Hz n’est pas dans l’ordre après %4 Hz. Retirez tout séparateur de milliers, triez les lignes par fréquence, ou laissez une ligne vide entre deux courbes.</translation>
</message>
<message>
<source>%1 has fewer than two frequencies above 0 Hz. Give a whole curve.</source>
<translation>%1 a moins de deux fréquences au-dessus de 0 Hz. Donnez une courbe entière.</translation>
</message>
<message>
<source>level in dB</source>
<translation>niveau en dB</translation>
</message>
<message>
<source>linear level</source>
<translation>niveau linéaire</translation>
</message>
<message>
<source>real part</source>
<translation>partie réelle</translation>
</message>
<message>
<source>phase in radians</source>
<translation>phase en radians</translation>
</message>
<message>
<source>phase in degrees</source>
<translation>phase en degrés</translation>
</message>
<message>
<source>; no phase</source>
<translation> ; pas de phase</translation>
</message>
<message>
<source>imaginary part</source>
<translation>partie imaginaire</translation>
</message>
<message>
<source>%1 frequency in %2, %3 %4%5; decimal %6</source>
<translation>%1 fréquence en %2, %3 %4%5 ; séparateur décimal %6</translation>
</message>
<message>
<source>point</source>
<translation>point</translation>
</message>
<message>
<source>comma</source>
<translation>virgule</translation>
</message>
<message>
<source>%1 holds %2, and has no column of levels: its second is headed "%3". Export the level in dB.</source>
<translation>%1 contient %2, et n’a pas de colonne de niveaux : la deuxième s’intitule « %3 ». Exportez le niveau en dB.</translation>
</message>
<message>
<source>%1 has no column of levels: its second is headed "%2". Export the level in dB.</source>
<translation>%1 n’a pas de colonne de niveaux : la deuxième s’intitule « %2 ». Exportez le niveau en dB.</translation>
</message>
<message>
<source>%1 row(s) were out of order, the first at line %2, and have been sorted.</source>
<translation>%1 ligne(s) étaient dans le désordre, la première à la ligne %2, et ont été triées.</translation>
</message>
<message>
<source>%1 holds no table of frequencies and levels. It needs two rows or more, such as "1000 75.2".</source>
<translation>%1 ne contient aucun tableau de fréquences et de niveaux. Il faut au moins deux lignes, comme « 1000 75.2 ».</translation>
</message>
<message>
<source>a frequency response</source>
<translation>une réponse en fréquence</translation>
</message>
<message>
<source>Line %1 has no number in column %2, so all of the phase is left out.</source>
<translation>La ligne %1 n’a pas de nombre dans la colonne %2 : toute la phase est omise.</translation>
</message>
<message>
<source>The heading "%1" is not known. Its column is taken for a level in dB.</source>
<translation>L’en-tête « %1 » est inconnu. Sa colonne est prise pour un niveau en dB.</translation>
</message>
<message>
<source>Its frequencies repeat throughout, and their levels are averaged. If they are several curves, give each a column or a file.</source>
<translation>Ses fréquences se répètent d’un bout à l’autre, et leurs niveaux sont moyennés. S’il s’agit de plusieurs courbes, donnez à chacune une colonne ou un fichier.</translation>
</message>
<message>
<source>Its third column has no heading and does not look like phase, so it counts as another curve. If it is phase, give --third-column phase.</source>
<translation>Sa troisième colonne n’a pas de titre et ne ressemble pas à une phase : elle compte comme une autre courbe. Si c’est la phase, donnez --third-column phase.</translation>
</message>
<message>
<source>a Dirac target curve</source>
<translation>une courbe cible Dirac</translation>
</message>
<message>
<source>%1 is larger than the limit of %2 MB. Save fewer measurements in a file.</source>
<translation>%1 dépasse la limite de %2 Mo. Enregistrez moins de mesures par fichier.</translation>
</message>
<message>
<source>%1 holds no measurement of REW's, or is cut off. In REW, save the measurements again.</source>
<translation>%1 ne contient aucune mesure de REW, ou est tronqué. Dans REW, enregistrez de nouveau les mesures.</translation>
</message>
<message>
<source>a measurement in REW's own format</source>
<translation>une mesure au format propre à REW</translation>
</message>
<message>
<source>%1: "%2" holds no response that can be read. In REW, export it as text.</source>
<translation>%1 : « %2 » ne contient aucune réponse lisible. Dans REW, exportez-la en texte.</translation>
</message>
<message>
<source>%1 is damaged, cut off, or a SOFA file that libmysofa cannot read (its error %2). Export the responses as WAV.</source>
<translation>%1 est endommagé, tronqué, ou c'est un fichier SOFA que libmysofa ne lit pas (son erreur %2). Exportez les réponses en WAV.</translation>
</message>
<message>
<source>%1 holds no impulse responses of one emitter, but data of the type "%2". Export the responses as WAV.</source>
<translation>%1 ne contient pas les réponses impulsionnelles d'un seul émetteur, mais des données de type « %2 ». Exportez les réponses en WAV.</translation>
</message>
<message>
<source>%1 has no sample rate from %2 to %3 Hz.</source>
<translation>%1 n'a pas de fréquence d'échantillonnage entre %2 et %3 Hz.</translation>
</message>
<message>
<source>%1 has no channel %2. Choose one from 1 to %3.</source>
<translation>%1 n’a pas de canal %2. Choisissez-en un de 1 à %3.</translation>
</message>
<message>
<source>%1: direction %2 is silent or not finite. Choose another.</source>
<translation>%1 : la direction %2 est muette ou non finie. Choisissez-en une autre.</translation>
</message>
<message>
<source>an impulse response in a SOFA file</source>
<translation>une réponse impulsionnelle dans un fichier SOFA</translation>
</message>
<message>
<source>an impedance</source>
<translation>une impédance</translation>
</message>
<message>
<source>a group delay or another time</source>
<translation>un retard de groupe ou une autre durée</translation>
</message>
<message>
<source>a coherence</source>
<translation>une cohérence</translation>
</message>
<message>
<source>a decay time</source>
<translation>un temps de décroissance</translation>
</message>
<message>
<source>distortion</source>
<translation>de la distorsion</translation>
</message>
<message>
<source>%1 is not a configuration of CamillaDSP. Choose the one that it runs.</source>
<translation>%1 n’est pas une configuration de CamillaDSP. Choisissez celle qu’il exécute.</translation>
</message>
<message>
<source>%1 runs at %2 Hz. Export for that rate.</source>
<translation>%1 fonctionne à %2 Hz. Exportez pour cette fréquence.</translation>
</message>
<message>
<source>%1 has mixers of its own, and may hold crossovers. Export a file, and merge the two by hand.</source>
<translation>%1 a ses propres mélangeurs, et peut-être des filtres de répartition. Exportez un fichier, et fusionnez les deux à la main.</translation>
</message>
<message>
<source>%1 captures %2 channels and plays %3, but this export needs %4 and %5.</source>
<translation>%1 capture %2 canaux et en joue %3, mais cet export en demande %4 et %5.</translation>
</message>
<message>
<source>%1 holds an export of Polewright that was merged by hand. Take that out first.</source>
<translation>%1 contient un export de Polewright fusionné à la main. Retirez-le d’abord.</translation>
</message>
<message>
<source>%1 has filters of its own, which stay. Take them out, unless you measured through them.</source>
<translation>%1 a ses propres filtres, qui restent. Retirez-les, sauf si vous avez mesuré à travers eux.</translation>
</message>
<message>
<source>Have CamillaDSP read its configuration again, if it is running.</source>
<translation>Faire relire sa configuration à CamillaDSP, s’il est en marche.</translation>
</message>
<message>
<source>No running CamillaDSP was reached. Start it, or have it read its configuration again.</source>
<translation>Aucun CamillaDSP en marche n’a été joint. Démarrez-le, ou faites-lui relire sa configuration.</translation>
</message>
<message>
<source>%1 is not Equalizer APO's configuration. Choose its config.txt.</source>
<translation>%1 n’est pas la configuration d’Equalizer APO. Choisissez son config.txt.</translation>
</message>
<message>
<source>%1 has an "If" without its "EndIf", so what is added to it might never run. Close it.</source>
<translation>%1 a un « If » sans son « EndIf », si bien qu’un ajout pourrait ne jamais s’exécuter. Fermez-le.</translation>
</message>
<message>
<source>%1 changes the sound too, in %2 of its lines, starting with "%3". Put a # before each, unless you measured through it.</source>
<translation>%1 modifie aussi le son, dans %2 de ses lignes, à commencer par « %3 ». Mettez un # devant chacune, sauf si vous avez mesuré à travers.</translation>
</message>
<message>
<source>Equalizer APO takes it up at once, on every output that it is installed for.</source>
<translation>Equalizer APO l’applique aussitôt, sur chaque sortie pour laquelle il est installé.</translation>
</message>
<message>
<source>%1 is not a file that can be backed up. Move it out of the way.</source>
<translation>%1 n’est pas un fichier qui peut être sauvegardé. Déplacez-le.</translation>
</message>
<message>
<source>Cannot remove %1: %2.</source>
<translation>Impossible de supprimer %1 : %2.</translation>
</message>
<message>
<source>Your changes to %1 are kept as %2.</source>
<translation>Vos modifications de %1 sont conservées sous %2.</translation>
</message>
<message>
<source>Restored %1.</source>
<translation>%1 a été restauré.</translation>
</message>
<message>
<source>Removed %1.</source>
<translation>%1 a été supprimé.</translation>
</message>
<message>
<source>The configuration of %1 was not found. Name it with --player-config.</source>
<translation>La configuration de %1 est introuvable. Nommez-la avec --player-config.</translation>
</message>
<message>
<source>There is no %1. Name the configuration that %2 runs.</source>
<translation>%1 n’existe pas. Nommez la configuration qu’exécute %2.</translation>
</message>
<message>
<source>%1 is in the way of a new backup. Move it elsewhere.</source>
<translation>%1 empêche une nouvelle sauvegarde. Déplacez-le.</translation>
</message>
<message>
<source>Change %1, and keep it as it was in %2.</source>
<translation>Modifier %1, et le conserver tel quel dans %2.</translation>
</message>
<message>
<source>Write %1.</source>
<translation>Écrire %1.</translation>
</message>
<message>
<source>it is empty</source>
<translation>c’est vide</translation>
</message>
<message>
<source>Only pipewire, equalizer-apo and camilladsp can be installed. Write "%1" to a file.</source>
<translation>Seuls pipewire, equalizer-apo et camilladsp peuvent être installés. Écrivez « %1 » dans un fichier.</translation>
</message>
<message>
<source>An export that leaves routes or crossovers to you cannot be installed. Write it to a file.</source>
<translation>Un export qui vous laisse le routage ou les filtres de répartition ne peut pas être installé. Écrivez-le dans un fichier.</translation>
</message>
<message>
<source>The export that %1 plays now protects a tweeter, and this one would not. Remove that first.</source>
<translation>L’export que joue %1 protège un tweeter, ce que celui-ci ne ferait pas. Retirez-le d’abord.</translation>
</message>
<message>
<source>Replace the equalizer that was installed before.</source>
<translation>Remplacer l’égaliseur installé auparavant.</translation>
</message>
<message>
<source>Write the impulse responses beside it, as WAV files.</source>
<translation>Écrire les réponses impulsionnelles à côté, en fichiers WAV.</translation>
</message>
<message>
<source>%1 has changed meanwhile. Try again.</source>
<translation>%1 a changé entre-temps. Réessayez.</translation>
</message>
<message>
<source>%1 loads another filter. Sound that passes through both is filtered twice.</source>
<translation>%1 charge un autre filtre. Le son qui passe par les deux est filtré deux fois.</translation>
</message>
<message>
<source>Restart PipeWire, which interrupts all sound for a moment.</source>
<translation>Redémarrer PipeWire, ce qui coupe tout le son un instant.</translation>
</message>
<message>
<source>PipeWire could not be restarted from here. Restart it, or log out and in again.</source>
<translation>PipeWire n’a pas pu être redémarré d’ici. Redémarrez-le, ou fermez votre session et rouvrez-la.</translation>
</message>
<message>
<source>%1 is nested deeper than the limit of %2 levels, so Polewright did not save it.</source>
<translation>%1 est imbriqué au-delà de la limite de %2 niveaux : Polewright ne l’a donc pas enregistré.</translation>
</message>
<message>
<source>%1, line %2: the file is cut off, or is not valid JSON. Mend it there, or make the file again.</source>
<translation>%1, ligne %2 : le fichier est tronqué, ou n’est pas du JSON valide. Corrigez-le à cet endroit, ou recréez-le.</translation>
</message>
<message>
<source>%1 holds a number that is not finite. Mend it, or make the file again.</source>
<translation>%1 contient un nombre qui n’est pas fini. Corrigez-le, ou refaites le fichier.</translation>
</message>
<message>
<source>"%1" is missing</source>
<translation>« %1 » manque</translation>
</message>
<message>
<source>this is not a list</source>
<translation>ce n’est pas une liste</translation>
</message>
<message>
<source>this is not a finite number</source>
<translation>ce n’est pas un nombre fini</translation>
</message>
<message>
<source>the limits are %1 to %2</source>
<translation>les limites vont de %1 à %2</translation>
</message>
<message>
<source>this is not a whole number</source>
<translation>ce n’est pas un nombre entier</translation>
</message>
<message>
<source>this is not text</source>
<translation>ce n’est pas du texte</translation>
</message>
<message>
<source>%1: %2. Mend the file, or make it again.</source>
<translation>%1 : %2. Corrigez le fichier, ou refaites-le.</translation>
</message>
<message>
<source>%1, at %2: %3. Mend the file, or make it again.</source>
<translation>%1, à %2 : %3. Corrigez le fichier, ou refaites-le.</translation>
</message>
<message>
<source>Operations</source>
<translation>Opérations</translation>
</message>
<message>
<source>Loudest section over the sum (dB)</source>
<translation>Section la plus forte sur la somme (dB)</translation>
</message>
<message>
<source>The same without the delay (dB)</source>
<translation>La même sans le retard (dB)</translation>
</message>
<message>
<source>Difference in its own structure (dB)</source>
<translation>Écart dans sa propre structure (dB)</translation>
</message>
<message>
<source>Error energy (dB)</source>
<translation>Énergie de l’erreur (dB)</translation>
</message>
<message>
<source>Energy (dB)</source>
<translation>Énergie (dB)</translation>
</message>
<message>
<source>Error before (dB)</source>
<translation>Erreur avant (dB)</translation>
</message>
<message>
<source>Worst error at a slider (dB)</source>
<translation>Pire erreur à un curseur (dB)</translation>
</message>
<message>
<source>Worst error (dB)</source>
<translation>Pire erreur (dB)</translation>
</message>
<message>
<source>FIR taps</source>
<translation>Coefficients FIR</translation>
</message>
<message>
<source>Loss of output (dB)</source>
<translation>Perte de niveau (dB)</translation>
</message>
<message>
<source>Left out (dB)</source>
<translation>Hors calcul (dB)</translation>
</message>
<message>
<source>Separation (dB)</source>
<translation>Séparation (dB)</translation>
</message>
<message>
<source>Least real part, measured</source>
<translation>Partie réelle minimale, mesurée</translation>
</message>
<message>
<source>Least real part, model</source>
<translation>Partie réelle minimale, modèle</translation>
</message>
<message>
<source>Drift (ppm)</source>
<translation>Dérive (ppm)</translation>
</message>
<message>
<source>After 0.25 s (dB)</source>
<translation>Après 0,25 s (dB)</translation>
</message>
<message>
<source>Offline fit (dB)</source>
<translation>Ajustement hors ligne (dB)</translation>
</message>
<message>
<source>%1 was measured without a timing reference, so the paths have no common timing. Measure them all with one.</source>
<translation>%1 a été mesuré sans référence temporelle : les trajets n’ont donc pas de temps commun. Mesurez-les tous avec une référence.</translation>
</message>
<message>
<source>A row needs its source, its receiver and its file, with tabs between them.</source>
<translation>Une ligne doit donner sa source, son récepteur et son fichier, séparés par des tabulations.</translation>
</message>
<message>
<source>%1, line %2: the header must name source, receiver, file and channel, with tabs between them. Mend the table.</source>
<translation>%1, ligne %2 : l’en-tête doit nommer source, receiver, file et channel, séparés par des tabulations. Corrigez la table.</translation>
</message>
<message>
<source>%1, line %2: there are more paths than the limit of %3. Use fewer.</source>
<translation>%1, ligne %2 : il y a plus de trajets que la limite de %3. Utilisez-en moins.</translation>
</message>
<message>
<source>%1, line %2: %3</source>
<translation>%1, ligne %2 : %3</translation>
</message>
<message>
<source>%1 names no path. Give a row for each, under the header.</source>
<translation>%1 ne nomme aucun trajet. Donnez une ligne pour chacun, sous l’en-tête.</translation>
</message>
<message>
<source>%1 is no text. Give a filter's coefficients.</source>
<translation>%1 n’est pas du texte. Donnez les coefficients d’un filtre.</translation>
</message>
<message>
<source>%1 is no impedance. Give a ZMA file, or measure one.</source>
<translation>%1 n’est pas une impédance. Donnez un fichier ZMA, ou mesurez-en une.</translation>
</message>
<message>
<source>%1 is not text. Export the impedance as a ZMA file.</source>
<translation>%1 n’est pas du texte. Exportez l’impédance en fichier ZMA.</translation>
</message>
<message>
<source>%1, line %2: the frequencies start over. Give each impedance a file.</source>
<translation>%1, ligne %2 : les fréquences recommencent. Donnez un fichier à chaque impédance.</translation>
</message>
<message>
<source>%1, line %2: %3 is no frequency above the one before. The first column must rise, in Hz.</source>
<translation>%1, ligne %2 : %3 n’est pas une fréquence supérieure à la précédente. La première colonne doit croître, en Hz.</translation>
</message>
<message>
<source>%1, line %2: %3 is no impedance. The second column must be in ohms.</source>
<translation>%1, ligne %2 : %3 n’est pas une impédance. La deuxième colonne doit être en ohms.</translation>
</message>
<message>
<source>%1 holds no table of frequencies and ohms. It needs two rows or more, such as "100 7.5 -20".</source>
<translation>%1 ne contient pas de tableau de fréquences et d’ohms. Il faut au moins deux lignes, comme « 100 7.5 -20 ».</translation>
</message>
<message>
<source>%1 is no name for an impedance. End it in .zma.</source>
<translation>%1 n’est pas un nom pour une impédance. Terminez-le par .zma.</translation>
</message>
<message>
<source>%1 is a frequency response, so the impulse response is computed from its points, with its peak level at 0 dB.</source>
<translation>%1 est une réponse en fréquence : la réponse impulsionnelle est calculée à partir de ses points, avec son niveau maximal à 0 dB.</translation>
</message>
<message>
<source>%1 is a frequency response without phase, so the impulse response is the minimum-phase one, with its peak level at 0 dB.</source>
<translation>%1 est une réponse en fréquence sans phase : la réponse impulsionnelle est celle à phase minimale, avec son niveau maximal à 0 dB.</translation>
</message>
<message>
<source>The file holds the whole response, with a note of its gate that only Polewright reads.</source>
<translation>Le fichier contient toute la réponse, avec une mention de sa fenêtre que seul Polewright lit.</translation>
</message>
<message>
<source>Time zero lies at sample %1. To keep the timing in another program, set t=0 there.</source>
<translation>L’origine des temps est à l’échantillon %1. Pour garder le calage dans un autre logiciel, placez-y t=0.</translation>
</message>
<message>
<source>A WAV file holds one position as it was measured. For an average, a window or smoothing, write a .frd file.</source>
<translation>Un fichier WAV contient une position telle qu’elle a été mesurée. Pour une moyenne, une fenêtre ou un lissage, écrivez un fichier .frd.</translation>
</message>
<message>
<source>%1 names no format for a measurement. End it in .wav, .frd, .txt or .csv.</source>
<translation>%1 ne désigne aucun format de mesure. Terminez le nom par .wav, .frd, .txt ou .csv.</translation>
</message>
<message>
<source>Averaging and power smoothing leave no phase, so the file has no timing.</source>
<translation>La moyenne et le lissage en puissance ne laissent aucune phase : le fichier n’a donc pas de calage temporel.</translation>
</message>
<message>
<source>It is not valid below %1 Hz, which a .frd file would record, but this one cannot.</source>
<translation>Elle n’est pas valable sous %1 Hz, ce qu’un fichier .frd noterait, mais pas celui-ci.</translation>
</message>
<message>
<source>%1 is silent in channel %2. Choose another channel. If a recording holds only zeros, the recorder most likely lacked the microphone permission: allow it, and record again.</source>
<translation>%1 est muet dans le canal %2. Choisissez un autre canal. Si un enregistrement ne contient que des zéros, l’enregistreur n’avait sans doute pas accès au microphone : autorisez-le, et enregistrez de nouveau.</translation>
</message>
<message>
<source>%1 is a sound file, whose channels have no names. Choose one by its number.</source>
<translation>%1 est un fichier son, dont les canaux n’ont pas de nom. Choisissez-en un par son numéro.</translation>
</message>
<message>
<source>an impulse response in a sound file</source>
<translation>une réponse impulsionnelle dans un fichier son</translation>
</message>
<message>
<source>an impulse response as raw samples</source>
<translation>une réponse impulsionnelle en échantillons bruts</translation>
</message>
<message>
<source>%1 does not die away like an impulse response: it is a sweep, its recording, music or noise. Give a sweep's recording to deconvolve, or open it under Measure with another player as the output. If it is an impulse response, give --impulse-response.</source>
<translation>%1 ne s’éteint pas comme une réponse impulsionnelle : c’est un balayage, son enregistrement, de la musique ou du bruit. Donnez l’enregistrement d’un balayage à deconvolve, ou ouvrez-le sous Mesurer avec un autre lecteur comme sortie. Si c’est bien une réponse impulsionnelle, indiquez --impulse-response.</translation>
</message>
<message>
<source>%1 is in the format of %2, which cannot be read. There, export it as text, or its impulse response as WAV.</source>
<translation>%1 est au format de %2, qui ne peut pas être lu. Exportez-le de là en texte, ou sa réponse impulsionnelle en WAV.</translation>
</message>
<message>
<source>%1 is a project of Dirac Live, which cannot be read and exports no measurements. Measure again here. Its target can be saved there as a .targetcurve file.</source>
<translation>%1 est un projet de Dirac Live, qui ne peut pas être lu et n’exporte pas de mesures. Mesurez de nouveau ici. Sa cible peut y être enregistrée en fichier .targetcurve.</translation>
</message>
<message>
<source>%1 is a zip archive, such as a project or a workbook. Open a project by a name that ends in .pwproj, and save a workbook as CSV.</source>
<translation>%1 est une archive zip, comme un projet ou un classeur. Ouvrez un projet sous un nom en .pwproj, et enregistrez un classeur en CSV.</translation>
</message>
<message>
<source>%1 is not text. Give a frequency response as text.</source>
<translation>%1 n’est pas du texte. Donnez une réponse en fréquence au format texte.</translation>
</message>
<message>
<source>%1 holds an impulse response. Give a frequency response as text.</source>
<translation>%1 contient une réponse impulsionnelle. Donnez une réponse en fréquence au format texte.</translation>
</message>
<message>
<source>%1 is no microphone calibration: most of its levels are above 30 dB. Give the file that came with the microphone.</source>
<translation>%1 n’est pas un étalonnage de microphone : la plupart de ses niveaux dépassent 30 dB. Donnez le fichier fourni avec le microphone.</translation>
</message>
<message>
<source>a band has two edges</source>
<translation>une bande a deux bornes</translation>
</message>
<message>
<source>%1 was written by a newer Polewright. Update this one to open it.</source>
<translation>%1 a été écrit par un Polewright plus récent. Mettez celui-ci à jour pour l’ouvrir.</translation>
</message>
<message>
<source>Its record of how it was measured is damaged, so any level calibration and timing reference are lost.</source>
<translation>Sa fiche de mesure est endommagée : l’étalonnage du niveau et la référence de temps sont perdus.</translation>
</message>
<message>
<source>"%1" is missing.</source>
<translation>« %1 » manque.</translation>
</message>
<message>
<source>"%1" cannot be read: %2.</source>
<translation>« %1 » ne peut pas être lu : %2.</translation>
</message>
<message>
<source>"%1" is damaged: %2.</source>
<translation>« %1 » est endommagé : %2.</translation>
</message>
<message>
<source>%1: "%2" unpacks to more than the %3 bytes that it claims, so Polewright did not save it. It is refused.</source>
<translation>%1 : « %2 » se décompresse en plus que les %3 octets annoncés ; Polewright ne l’a donc pas enregistré. Il est refusé.</translation>
</message>
<message>
<source>"%1" is longer than it claims.</source>
<translation>« %1 » est plus long qu’il ne l’annonce.</translation>
</message>
<message>
<source>it cannot be created</source>
<translation>il ne peut pas être créé</translation>
</message>
<message>
<source>"%1" is missing, or cut off.</source>
<translation>« %1 » manque, ou est tronqué.</translation>
</message>
<message>
<source>"%1" is damaged: its checksum is wrong.</source>
<translation>« %1 » est endommagé : sa somme de contrôle est fausse.</translation>
</message>
<message>
<source>%1: %2 was not measured, and is left out.</source>
<translation>%1 : %2 n’a pas été mesuré, et est omis.</translation>
</message>
<message>
<source>%1: no input is left for %2, so it is left out.</source>
<translation>%1 : il ne reste pas d’entrée pour %2, qui est donc omis.</translation>
</message>
<message>
<source>this is no impulse response</source>
<translation>ce n’est pas une réponse impulsionnelle</translation>
</message>
<message>
<source>sample %1 is no finite number</source>
<translation>l’échantillon %1 n’est pas un nombre fini</translation>
</message>
<message>
<source>%1: only the first %2 seat(s) were measured with every loudspeaker. The others are left out.</source>
<translation>%1 : seules les %2 première(s) place(s) ont été mesurées avec chaque enceinte. Les autres sont omises.</translation>
</message>
<message>
<source>%1: a receiver's microphone is not flat in the treble. Give its curve with --calibration, or correct only below 1 kHz.</source>
<translation>%1 : le microphone d’un ampli-tuner n’est pas plat dans l’aigu. Donnez sa courbe avec --calibration, ou ne corrigez que sous 1 kHz.</translation>
</message>
<message>
<source>%1 has an entry "%2", whose name leads out of the project, so Polewright did not save it. It is refused.</source>
<translation>%1 a une entrée « %2 » dont le nom sort du projet : Polewright ne l’a donc pas enregistré. Il est refusé.</translation>
</message>
<message>
<source>%1 unpacks to more than the limit of 4 GB. Keep fewer measurements in one project.</source>
<translation>%1 se décompresse en plus que la limite de 4 Go. Gardez moins de mesures dans un même projet.</translation>
</message>
<message>
<source>%1: "%2" is longer than the limit of %3 frames. Trim it.</source>
<translation>%1 : « %2 » dépasse la limite de %3 trames. Raccourcissez-le.</translation>
</message>
<message>
<source>%1: "%2" is larger than the limit of %3 MB of text. Use fewer points.</source>
<translation>%1 : « %2 » dépasse la limite de %3 Mo de texte. Utilisez moins de points.</translation>
</message>
<message>
<source>Lost: %1. %2</source>
<translation>Perdu : %1. %2</translation>
</message>
<message>
<source>the system's description, with its crossovers</source>
<translation>la description du système, avec ses filtres de coupure</translation>
</message>
<message>
<source>a loudspeaker</source>
<translation>une enceinte</translation>
</message>
<message>
<source>the settings</source>
<translation>les réglages</translation>
</message>
<message>
<source>the design, which will be made again</source>
<translation>la correction, qui sera recalculée</translation>
</message>
<message>
<source>the notes</source>
<translation>les notes</translation>
</message>
<message>
<source>the imported equalizers</source>
<translation>les égaliseurs importés</translation>
</message>
<message>
<source>the equalizer "%1"</source>
<translation>l’égaliseur « %1 »</translation>
</message>
<message>
<source>the lab's work</source>
<translation>le travail du labo</translation>
</message>
<message>
<source>the workbench</source>
<translation>l’atelier</translation>
</message>
<message>
<source>the verifications</source>
<translation>les vérifications</translation>
</message>
<message>
<source>a project names no file outside itself</source>
<translation>un projet ne nomme aucun fichier extérieur</translation>
</message>
<message>
<source>these are not the project's loudspeakers</source>
<translation>ce ne sont pas les enceintes du projet</translation>
</message>
<message>
<source>a measurement of outputs playing together</source>
<translation>une mesure de sorties jouant ensemble</translation>
</message>
<message>
<source>this takes two outputs or more</source>
<translation>il faut au moins deux sorties</translation>
</message>
<message>
<source>the room equalizer</source>
<translation>l’égaliseur de pièce</translation>
</message>
<message>
<source>how %1 was calculated</source>
<translation>la façon dont %1 a été calculé</translation>
</message>
<message>
<source>the overlay</source>
<translation>la superposition</translation>
</message>
<message>
<source>how %1 was measured</source>
<translation>la façon dont %1 a été mesuré</translation>
</message>
<message>
<source>%1 is from a newer Polewright (project version %2). Update Polewright to open it.</source>
<translation>%1 vient d’un Polewright plus récent (projet version %2). Mettez Polewright à jour pour l’ouvrir.</translation>
</message>
<message>
<source>%1 is not a Polewright project. Give one that Polewright saved.</source>
<translation>%1 n’est pas un projet Polewright. Donnez-en un enregistré par Polewright.</translation>
</message>
<message>
<source>the index, with the settings, the weights and the notes</source>
<translation>l’index, avec les réglages, les poids et les notes</translation>
</message>
<message>
<source>%1 is no Polewright project, or is damaged so that nothing in it is whole. %2</source>
<translation>%1 n’est pas un projet Polewright, ou il est endommagé au point que rien n’y est intact. %2</translation>
</message>
<message>
<source>%1 is silent.</source>
<translation>%1 est muet.</translation>
</message>
<message>
<source>%1 is not a table with the columns %2.</source>
<translation>%1 n’est pas un tableau avec les colonnes %2.</translation>
</message>
<message>
<source>%1, line %2: this is not a row of finite numbers at a rising frequency.</source>
<translation>%1, ligne %2 : ce n’est pas une ligne de nombres finis à une fréquence croissante.</translation>
</message>
<message>
<source>the take is damaged</source>
<translation>la prise est endommagée</translation>
</message>
<message>
<source>%1 is larger than the limit of 4 GB, so it is no project.</source>
<translation>%1 dépasse la limite de 4 Go : ce n’est donc pas un projet.</translation>
</message>
<message>
<source>The file is cut off or damaged at its end. Its entries were searched for one by one.</source>
<translation>Le fichier est tronqué ou endommagé à sa fin. Ses entrées ont été recherchées une par une.</translation>
</message>
<message>
<source>%1 was changed by another window or program since it was opened here.</source>
<translation>%1 a été modifié par une autre fenêtre ou un autre programme depuis son ouverture ici.</translation>
</message>
<message>
<source>there must be one filter</source>
<translation>il doit y avoir un seul filtre</translation>
</message>
<message>
<source>there must be 1 to %1 poles or filters</source>
<translation>il doit y avoir de 1 à %1 pôles ou filtres</translation>
</message>
<message>
<source>there is no such shape</source>
<translation>cette forme n’existe pas</translation>
</message>
<message>
<source>the points are not levels at rising frequencies</source>
<translation>les points ne sont pas des niveaux à des fréquences croissantes</translation>
</message>
<message>
<source>Lost: the setting "%1". %2</source>
<translation>Perdu : le réglage « %1 ». %2</translation>
</message>
<message>
<source>%1 has no response straight ahead, and so no series of angles. Choose one direction with --curve.</source>
<translation>%1 n'a pas de réponse dans l'axe, donc pas de série d'angles. Choisissez une direction avec --curve.</translation>
</message>
<message>
<source>%1: its %2 horizontal and vertical angles are read as a series. --curve chooses one direction.</source>
<translation>%1 : ses %2 angles horizontaux et verticaux sont lus comme une série. --curve choisit une direction.</translation>
</message>
<message>
<source>%1: the field "%2" is not known, and does nothing.</source>
<translation>%1 : le champ « %2 » est inconnu, et reste sans effet.</translation>
</message>
<message>
<source>%1 names %2, which does not exist. Mend the name, or take it with: measure %1</source>
<translation>%1 nomme %2, qui n’existe pas. Corrigez le nom, ou faites la mesure avec : measure %1</translation>
</message>
<message>
<source>%1 has %2 measurement(s), but there are %3 seat(s)</source>
<translation>%1 a %2 mesure(s), mais il y a %3 place(s)</translation>
</message>
<message>
<source>%1 is not a Polewright system file. Start one with: system --template NAME</source>
<translation>%1 n’est pas un fichier de système Polewright. Créez-en un avec : system --template NOM</translation>
</message>
<message>
<source>%1 is from a newer Polewright (system file version %2). Update Polewright to open it.</source>
<translation>%1 vient d’un Polewright plus récent (fichier de système version %2). Mettez Polewright à jour pour l’ouvrir.</translation>
</message>
<message>
<source>it may hold only: %1</source>
<translation>il ne peut contenir que : %1</translation>
</message>
<message>
<source>it was given before</source>
<translation>cela a déjà été donné</translation>
</message>
<message>
<source>give a number, or the lowest and the highest</source>
<translation>donnez un nombre, ou le plus bas et le plus haut</translation>
</message>
<message>
<source>an output needs a name</source>
<translation>une sortie doit avoir un nom</translation>
</message>
<message>
<source>"%1" holds for all outputs, and belongs to the system</source>
<translation>« %1 » vaut pour toutes les sorties, et relève du système</translation>
</message>
<message>
<source>there is no output "%1", only: %2</source>
<translation>il n’y a pas de sortie « %1 », seulement : %2</translation>
</message>
<message>
<source>give either seats or angles</source>
<translation>donnez soit des places (seats), soit des angles</translation>
</message>
<message>
<source>these need the axis, in a list of angles</source>
<translation>il leur faut l’axe, dans une liste d’angles</translation>
</message>
<message>
<source>this is not a set of names and values</source>
<translation>ce n’est pas un ensemble de noms et de valeurs</translation>
</message>
<message>
<source>two outputs are called %1</source>
<translation>deux sorties s’appellent %1</translation>
</message>
<message>
<source>a linked output has no options, and names an output that is not linked itself</source>
<translation>une sortie liée n’a pas d’options, et nomme une sortie qui n’est pas elle-même liée</translation>
</message>
<message>
<source>this source is missing</source>
<translation>cette source manque</translation>
</message>
<message>
<source>there is no such kind</source>
<translation>ce type n’existe pas</translation>
</message>
<message>
<source>Mode (Hz)</source>
<translation>Mode (Hz)</translation>
</message>
<message>
<source>A dash is a value that is withheld: the decay stands too little above the noise (T20 needs 35 dB, T30 needs 45 dB), or is too short for so narrow a band.</source>
<translation>Un tiret est une valeur écartée : la décroissance dépasse trop peu le bruit (il faut 35 dB pour T20, 45 dB pour T30), ou elle est trop courte pour une bande si étroite.</translation>
</message>
<message>
<source>The mean of %1 positions</source>
<translation>La moyenne de %1 positions</translation>
</message>
<message>
<source>Spread (dB)</source>
<translation>Dispersion (dB)</translation>
</message>
<message>
<source>Cancelled (dB)</source>
<translation>Annulé (dB)</translation>
</message>
<message>
<source>At the measured seats, the bass goes from %1 to %2 dB off the target.</source>
<translation>Aux places mesurées, l'écart du grave à la cible passe de %1 à %2 dB.</translation>
</message>
<message>
<source>At a seat that was left out, expect %1 dB.</source>
<translation>À une place laissée de côté, attendez-vous à %1 dB.</translation>
</message>
<message>
<source>Designing the outputs together gains nothing here, so each is equalized by itself.</source>
<translation>Calculer les sorties ensemble n'apporte rien ici, chacune est donc égalisée à part.</translation>
</message>
<message>
<source>One seat cannot tell how that holds at others, so measure more.</source>
<translation>Une seule place ne dit pas comment cela tient ailleurs ; mesurez-en donc davantage.</translation>
</message>
<message>
<source>With one subwoofer 1 dB off it would be %1 dB, and 0.2 ms off, %2 dB.</source>
<translation>Avec un caisson décalé de 1 dB, ce serait %1 dB, et de 0,2 ms, %2 dB.</translation>
</message>
<message>
<source>The subwoofers lose %1 dB of output.</source>
<translation>Les caissons perdent %1 dB de niveau maximal.</translation>
</message>
<message>
<source>The subwoofers gain %1 dB of output.</source>
<translation>Les caissons gagnent %1 dB de niveau maximal.</translation>
</message>
<message>
<source>The measurements resolve %1 Hz, as a response of %2 ms does, and nothing finer is corrected.</source>
<translation>Les mesures résolvent %1 Hz, comme une réponse de %2 ms, et rien de plus fin n'est corrigé.</translation>
</message>
<message>
<source>Together</source>
<translation>Ensemble</translation>
</message>
<message>
<source>The best comes first, by its error at the measured seats and at those left out, and by its output. What is lost counts from the loudest combination.</source>
<translation>La meilleure vient en premier, d'après son erreur aux places mesurées et à celles laissées de côté, et d'après son niveau. La perte se compte à partir de la combinaison la plus forte.</translation>
</message>
<message>
<source>Distance (m)</source>
<translation>Distance (m)</translation>
</message>
<message>
<source>inverted</source>
<translation>inversée</translation>
</message>
<message>
<source>normal</source>
<translation>normale</translation>
</message>
<message>
<source>Give %1 its true distance and any level, and each other output as much more as the table says.</source>
<translation>Donnez à %1 sa vraie distance et un niveau quelconque, et à chaque autre sortie autant de plus que l'indique le tableau.</translation>
</message>
<message>
<source>(imported) %1 sections</source>
<translation>(importé) %1 sections</translation>
</message>
<message>
<source>The fewest sections for %1 dB</source>
<translation>Le moins de sections pour %1 dB</translation>
</message>
<message>
<source>%1 section</source>
<translation>%1 section</translation>
</message>
<message>
<source>%1 sections</source>
<translation>%1 sections</translation>
</message>
<message>
<source>%1, %2 to %3 Hz, for a sample rate of %4 Hz</source>
<translation>%1, de %2 à %3 Hz, pour un échantillonnage à %4 Hz</translation>
</message>
<message>
<source>%1 (simulated measurement)</source>
<translation>%1 (mesure simulée)</translation>
</message>
<message>
<source>At the measured seats, the error goes from %1 to %2 dB.</source>
<translation>Aux places mesurées, l’erreur passe de %1 à %2 dB.</translation>
</message>
<message>
<source>At other seats, expect %1 dB: %2 less than without it.</source>
<translation>Aux autres places, comptez %1 dB : %2 de moins que sans.</translation>
</message>
<message>
<source>At other seats, expect %1 dB: %2 more than without it.</source>
<translation>Aux autres places, comptez %1 dB : %2 de plus que sans.</translation>
</message>
<message>
<source>The phase is corrected from %1 Hz up, with a latency of %2 ms.</source>
<translation>La phase est corrigée à partir de %1 Hz, avec une latence de %2 ms.</translation>
</message>
<message>
<source>Pre-ringing is %1 dB, within its limit of %2 dB.</source>
<translation>Le pré-écho est de %1 dB, dans sa limite de %2 dB.</translation>
</message>
<message>
<source>Of the three kinds of mixed phase, %1 does best here.</source>
<translation>Des trois sortes de phase mixte, %1 est ici la meilleure.</translation>
</message>
<message>
<source>Peak</source>
<translation>Cloche</translation>
</message>
<message>
<source>Low shelf</source>
<translation>Plateau grave</translation>
</message>
<message>
<source>High shelf</source>
<translation>Plateau aigu</translation>
</message>
<message>
<source>Section</source>
<translation>Section</translation>
</message>
<message>
<source>At %1 Hz, H(z) = Σ fir[m] z⁻ᵐ + z⁻ᴹ Σ (b0 + b1 z⁻¹) / (1 + a1 z⁻¹ + a2 z⁻²), with M = %2 and without the preamp.</source>
<translation>À %1 Hz, H(z) = Σ fir[m] z⁻ᵐ + z⁻ᴹ Σ (b0 + b1 z⁻¹) / (1 + a1 z⁻¹ + a2 z⁻²), avec M = %2 et sans le préampli.</translation>
</message>
<message>
<source>At %1 Hz, the drivers keep to the crossover's phase within %2 degrees.</source>
<translation>À %1 Hz, les haut-parleurs suivent la phase de la coupure à %2 degrés près.</translation>
</message>
<message>
<source>%1 Reversing one leaves a null of %2 dB.</source>
<translation>%1 En inverser un laisse un creux de %2 dB.</translation>
</message>
<message>
<source>Against %2, %1 comes %3 µs sooner than their files say.</source>
<translation>Par rapport à %2, %1 arrive %3 µs plus tôt que leurs fichiers ne l’indiquent.</translation>
</message>
<message>
<source>Against %2, %1 comes %3 µs later than their files say.</source>
<translation>Par rapport à %2, %1 arrive %3 µs plus tard que leurs fichiers ne l’indiquent.</translation>
</message>
<message>
<source>%1 With that offset, their sum is %2 dB from the one measured together, and without it %3 dB.</source>
<translation>%1 Avec ce décalage, leur somme est à %2 dB de celle mesurée ensemble, et sans lui à %3 dB.</translation>
</message>
<message>
<source>%1: from %2 to %3 Hz, the drivers' sum is %4 dB from its target on average.</source>
<translation>%1 : de %2 à %3 Hz, la somme des haut-parleurs est en moyenne à %4 dB de sa cible.</translation>
</message>
<message>
<source>Linear phase adds %1 ms of latency. Pre-ringing is %2 dB at the worst measured place, and %3 dB where only the highest driver is heard.</source>
<translation>La phase linéaire ajoute %1 ms de latence. Le pré-écho est de %2 dB au pire endroit mesuré, et de %3 dB là où seul le haut-parleur le plus aigu s’entend.</translation>
</message>
<message>
<source>Only one plane was measured, so the listening window is that plane's. The other curves of CTA-2034 take both.</source>
<translation>Un seul plan a été mesuré : la fenêtre d’écoute est celle de ce plan. Les autres courbes CTA-2034 demandent les deux.</translation>
</message>
<message>
<source>CTA-2034 asks for whole circles, but these reach %1° off the axis. Its curves cover only what was measured.</source>
<translation>CTA-2034 demande des cercles entiers, mais ceux-ci vont jusqu’à %1° de l’axe. Ses courbes ne couvrent que ce qui a été mesuré.</translation>
</message>
<message>
<source>The far field takes over from %1 to %2 Hz. There the two differ by %3 dB and %4 degrees.</source>
<translation>Le champ lointain prend le relais de %1 à %2 Hz. Les deux y diffèrent de %3 dB et de %4 degrés.</translation>
</message>
<message>
<source>Good.</source>
<translation>Bon.</translation>
</message>
<message>
<source>Usable from %1 to %2 Hz, with a typical SNR of %3 dB.</source>
<translation>Utilisable de %1 à %2 Hz, avec un SNR typique de %3 dB.</translation>
</message>
<message>
<source>Peaks at %1 dBFS.</source>
<translation>Crêtes à %1 dBFS.</translation>
</message>
<message>
<source>%1 sweeps were averaged.</source>
<translation>%1 balayages ont été moyennés.</translation>
</message>
<message>
<source>A clock drift of %1 ppm was removed.</source>
<translation>Une dérive d’horloge de %1 ppm a été retirée.</translation>
</message>
<message>
<source>No timing marks were heard, so any clock drift remains.</source>
<translation>Aucun repère de temps n’a été entendu : toute dérive d’horloge subsiste donc.</translation>
</message>
<message>
<source>It arrives %1 ms after the reference.</source>
<translation>Le son arrive %1 ms après la référence.</translation>
</message>
<message>
<source>The test noise comes in at %1, %2 dB above the room's, with peaks at %3 dBFS.</source>
<translation>Le bruit de test arrive à %1, %2 dB au-dessus de celui de la pièce, avec des crêtes à %3 dBFS.</translation>
</message>
<message>
<source>The level is good. %1</source>
<translation>Le niveau est bon. %1</translation>
</message>
<message>
<source>%1 at %2 dB</source>
<translation>%1 à %2 dB</translation>
</message>
<message>
<source>plays %1</source>
<translation>joue %1</translation>
</message>
<message>
<source>%1 on channel %2</source>
<translation>%1 sur le canal %2</translation>
</message>
<message>
<source>channel %1</source>
<translation>canal %1</translation>
</message>
<message>
<source>supports %1</source>
<translation>aide %1</translation>
</message>
<message>
<source>polarity inverted</source>
<translation>polarité inversée</translation>
</message>
<message>
<source>%1, supporting %2</source>
<translation>%1, en aide à %2</translation>
</message>
<message>
<source>Where outputs add up at the measured seats, the sum is %1 dB from the target on average, and its parts lose %2 dB to each other.</source>
<translation>Là où des sorties s'additionnent aux places mesurées, la somme est en moyenne à %1 dB de la cible, et ses parties s'annulent de %2 dB.</translation>
</message>
<message>
<source>The preamp of %1 dB keeps every output from clipping with all inputs at full scale.</source>
<translation>Le préampli de %1 dB évite l’écrêtage de chaque sortie, même avec toutes les entrées à pleine échelle.</translation>
</message>
<message>
<source>%1 dB of that is for the bass. Turn each subwoofer's own amplifier up by as much and measure it again, and the whole system plays that much louder.</source>
<translation>Le grave en prend %1 dB. Montez d’autant l’amplificateur de chaque caisson et mesurez-le de nouveau : tout le système jouera d’autant plus fort.</translation>
</message>
<message>
<source>at (Hz)</source>
<translation>à (Hz)</translation>
</message>
<message>
<source>Delay %1 ms</source>
<translation>Retard de %1 ms</translation>
</message>
<message>
<source>Looking for the delay</source>
<translation>Recherche du retard</translation>
</message>
<message>
<source>%1, %2 averages</source>
<translation>%1, %2 moyennes</translation>
</message>
<message>
<source>%1, drift %2 ppm</source>
<translation>%1, dérive de %2 ppm</translation>
</message>
<message>
<source>in a matrix, every channel needs its input and its output</source>
<translation>dans une matrice, chaque canal doit avoir son entrée et sa sortie</translation>
</message>
<message>
<source>this path was given before</source>
<translation>ce trajet a déjà été donné</translation>
</message>
<message>
<source>routes and protection need version 2</source>
<translation>le routage et la protection demandent la version 2</translation>
</message>
<message>
<source>the paths of a matrix must have one rate</source>
<translation>les trajets d’une matrice doivent avoir la même fréquence d’échantillonnage</translation>
</message>
<message>
<source>This kind of file cannot say that the channels are %1, so players will take them for %2. A WAV file keeps them as they are.</source>
<translation>Ce type de fichier ne peut pas indiquer que les canaux sont %1 : les lecteurs les prendront pour %2. Un fichier WAV les garde tels quels.</translation>
</message>
<message>
<source>Encoding as %1 loses a little. FLAC and WAV lose nothing.</source>
<translation>L’encodage en %1 perd un peu. FLAC et WAV ne perdent rien.</translation>
</message>
<message>
<source>This kind of file does not hold the input's sample format, so it is %1.</source>
<translation>Ce type de fichier n’accepte pas le format d’échantillon de l’entrée : ce sera donc %1.</translation>
</message>
<message>
<source>The refit to %1 Hz is up to %2 dB off. A design with --rate %1 is closer.</source>
<translation>Le réajustement à %1 Hz s’écarte de %2 dB au plus. Un calcul avec --rate %1 est plus proche.</translation>
</message>
<message>
<source>%1 samples lie beyond full scale, and will clip when played. Run it again with --gain %2.</source>
<translation>%1 échantillons dépassent la pleine échelle, et écrêteront à la lecture. Relancez avec --gain %2.</translation>
</message>
<message>
<source>%1 samples were clipped. Run it again with --gain %2.</source>
<translation>%1 échantillons ont été écrêtés. Relancez avec --gain %2.</translation>
</message>
<message>
<source>%1 is an M4A or AAC file, which is read through FFmpeg, and that could not be started. Install it, or convert the file to WAV or FLAC.</source>
<translation>%1 est un fichier M4A ou AAC, qui se lit par FFmpeg, et celui-ci n’a pas pu démarrer. Installez-le, ou convertissez le fichier en WAV ou en FLAC.</translation>
</message>
<message>
<source>%1 is too long to be decoded here. Convert it to WAV or FLAC.</source>
<translation>%1 est trop long pour être décodé ici. Convertissez-le en WAV ou en FLAC.</translation>
</message>
<message>
<source>%1 is an M4A or AAC file that FFmpeg cannot decode: it is damaged, protected, or holds no sound.</source>
<translation>%1 est un fichier M4A ou AAC que FFmpeg ne peut pas décoder : il est endommagé, protégé, ou sans son.</translation>
</message>
<message>
<source>The sound peaks at %1 dBFS, but the model was measured at %2. Its distortion does not grow beyond that.</source>
<translation>Le son culmine à %1 dBFS, mais le modèle a été mesuré à %2. Sa distorsion ne croît pas au-delà.</translation>
</message>
<message>
<source>%1, frame %2, channel %3: the sample is not a finite number (%4). Export the file again.</source>
<translation>%1, trame %2, canal %3 : l’échantillon n’est pas un nombre fini (%4). Exportez de nouveau le fichier.</translation>
</message>
<message>
<source>%1 has no header to tell its sample rate. Give it with --input-rate.</source>
<translation>%1 n’a pas d’en-tête qui indique sa fréquence d’échantillonnage. Donnez-la avec --input-rate.</translation>
</message>
<message>
<source>%1 is damaged: the chunk at byte %2 has a negative length. Export it again.</source>
<translation>%1 est endommagé : le bloc à l’octet %2 a une longueur négative. Exportez-le de nouveau.</translation>
</message>
<message>
<source>%1 has %2 channels, more than the limit of %3. Export fewer.</source>
<translation>%1 a %2 canaux, plus que la limite de %3. Exportez-en moins.</translation>
</message>
<message>
<source>%1 is damaged, cut off, or no sound file that can be read (%2). If it holds samples without a header, give --raw and --input-rate.</source>
<translation>%1 est endommagé, tronqué, ou n’est pas un fichier son lisible (%2). S’il contient des échantillons sans en-tête, donnez --raw et --input-rate.</translation>
</message>
<message>
<source>%1 is damaged, cut off, or no sound file that can be read (%2). Export it again as WAV.</source>
<translation>%1 est endommagé, tronqué, ou n’est pas un fichier son lisible (%2). Exportez-le de nouveau en WAV.</translation>
</message>
<message>
<source>%1: stream %2 of its chain is damaged, or has another rate or other channels. Convert it to FLAC or WAV first.</source>
<translation>%1 : le flux %2 de sa chaîne est endommagé, ou a une autre fréquence ou d'autres canaux. Convertissez-le d'abord en FLAC ou WAV.</translation>
</message>
<message>
<source>%1 is cut off: it ends after %2 frames, before its header says. Copy or export it again, or, for a measurement, give --ignore-length.</source>
<translation>%1 est tronqué : il s’arrête après %2 trames, plus tôt que ne le dit son en-tête. Copiez-le ou exportez-le de nouveau ou, pour une mesure, donnez --ignore-length.</translation>
</message>
<message>
<source>Only the first %2 s of %1 can be read: it is damaged there, or several different files in one. Convert it to FLAC or WAV first.</source>
<translation>Seules les %2 premières secondes de %1 sont lisibles : il y est endommagé, ou réunit des fichiers différents. Convertissez-le d'abord en FLAC ou WAV.</translation>
</message>
<message>
<source>%1 is empty: it has a header but no samples. Export or record it again.</source>
<translation>%1 est vide : il a un en-tête mais aucun échantillon. Exportez-le ou enregistrez-le de nouveau.</translation>
</message>
<message>
<source>%1 has %2 frames, more than the limit of %3. Trim it.</source>
<translation>%1 a %2 trames, plus que la limite de %3. Raccourcissez-le.</translation>
</message>
<message>
<source>%1, frame %2: the sample is not a finite number (%3). Export the file again.</source>
<translation>%1, trame %2 : l’échantillon n’est pas un nombre fini (%3). Exportez de nouveau le fichier.</translation>
</message>
<message>
<source>Its header counts %1 frames, but there is room for %2. To read them all, give --ignore-length.</source>
<translation>Son en-tête compte %1 trames, mais il y a de la place pour %2. Pour toutes les lire, donnez --ignore-length.</translation>
</message>
<message>
<source>Cannot write %1: a sample is not finite. Check the input's level.</source>
<translation>Impossible d’écrire %1 : un échantillon n’est pas fini. Vérifiez le niveau de l’entrée.</translation>
</message>
<message>
<source>Cannot write %1: %2 channels of %3 frames are too much for a WAV file. Use fewer channels.</source>
<translation>Impossible d’écrire %1 : %2 canaux de %3 trames sont trop pour un fichier WAV. Utilisez moins de canaux.</translation>
</message>
<message>
<source>Cannot write %1: %2</source>
<translation>Impossible d’écrire %1 : %2</translation>
</message>
<message>
<source>Cannot write %1: this kind of file is not offered. End its name in .flac or .wav.</source>
<translation>Impossible d’écrire %1 : ce type de fichier n’est pas proposé. Terminez son nom par .flac ou .wav.</translation>
</message>
<message>
<source>Cannot write %1: this kind of file does not hold %2 channels at %3 Hz. End its name in .wav.</source>
<translation>Impossible d’écrire %1 : ce type de fichier n’accepte pas %2 canaux à %3 Hz. Terminez son nom par .wav.</translation>
</message>
<message>
<source>Cannot write %1 (%2). End its name in .wav.</source>
<translation>Impossible d’écrire %1 (%2). Terminez son nom par .wav.</translation>
</message>
<message>
<source>%1 is larger than the limit of %2 MB of text. Export it with fewer points.</source>
<translation>%1 dépasse la limite de %2 Mo de texte. Exportez-le avec moins de points.</translation>
</message>
<message>
<source>%1 has too many values, or nests them too deeply.</source>
<translation>%1 a trop de valeurs, ou les imbrique trop profondément.</translation>
</message>
<message>
<source>%1, line %2: this is not valid YAML (%3).</source>
<translation>%1, ligne %2 : ce n'est pas du YAML valide (%3).</translation>
</message>
<message>
<source>%1 is unstable: its pole at %2 Hz has a radius of %3, which is not below 1. If it was stable once, give it with more digits, or as sections.</source>
<translation>%1 est instable : son pôle à %2 Hz a un rayon de %3, qui n’est pas inférieur à 1. S’il a été stable, donnez-le avec plus de chiffres, ou en sections.</translation>
</message>
<message>
<source>%1 has a repeated pole at %2 Hz, which second-order fractions cannot hold. Convert it by least squares.</source>
<translation>%1 a un pôle multiple à %2 Hz, que des fractions du second ordre ne peuvent représenter. Convertissez-le par moindres carrés.</translation>
</message>
<message>
<source>%1 has a repeated pole at %2 Hz.</source>
<translation>%1 a un pôle multiple à %2 Hz.</translation>
</message>
<message>
<source>Its poles lie too close for a parallel form, so it is stored as %1 FIR taps.</source>
<translation>Ses pôles sont trop proches pour une forme parallèle ; il est donc enregistré en %1 coefficients FIR.</translation>
</message>
<message>
<source>Such poles were moved apart, which makes their sections loud.</source>
<translation>Ces pôles ont été écartés, ce qui rend leurs sections fortes.</translation>
</message>
<message>
<source>%1 cannot be converted in this way: rounding swamps the result. Try least squares, or give it as sections.</source>
<translation>%1 ne peut pas être converti ainsi : les arrondis noient le résultat. Essayez les moindres carrés, ou donnez-le en sections.</translation>
</message>
<message>
<source>Original</source>
<translation>Original</translation>
</message>
<message>
<source>%1, line %2: the numbers seem to have decimal commas. Write them with points.</source>
<translation>%1, ligne %2 : les nombres semblent avoir des virgules décimales. Écrivez-les avec des points.</translation>
</message>
<message>
<source>%1, line %2: "%3" is no finite number. Mend the file.</source>
<translation>%1, ligne %2 : « %3 » n’est pas un nombre fini. Corrigez le fichier.</translation>
</message>
<message>
<source>%1, line %2: the order is above the limit of %3. Use a smaller filter.</source>
<translation>%1, ligne %2 : l’ordre dépasse la limite de %3. Utilisez un filtre plus petit.</translation>
</message>
<message>
<source>%1 holds no numbers. Give a filter's coefficients.</source>
<translation>%1 ne contient aucun nombre. Donnez les coefficients d’un filtre.</translation>
</message>
<message>
<source>%1, line %2: %3. Mend the file, or choose another form.</source>
<translation>%1, ligne %2 : %3. Corrigez le fichier, ou choisissez une autre forme.</translation>
</message>
<message>
<source>real numbers are wanted here</source>
<translation>il faut ici des nombres réels</translation>
</message>
<message>
<source>a section is b0 b1 a1 a2, or b0 b1 b2 a0 a1 a2</source>
<translation>une section s’écrit b0 b1 a1 a2, ou b0 b1 b2 a0 a1 a2</translation>
</message>
<message>
<source>a section is b0 b1 b2 a0 a1 a2, and a0 is not 0</source>
<translation>une section s’écrit b0 b1 b2 a0 a1 a2, et a0 n’est pas 0</translation>
</message>
<message>
<source>%1 %2j has no conjugate, so the filter would not be real</source>
<translation>%1 %2j n’a pas de conjugué : le filtre ne serait pas réel</translation>
</message>
<message>
<source>there must be three lines: the zeros, the poles and the gain</source>
<translation>il faut trois lignes : les zéros, les pôles et le gain</translation>
</message>
<message>
<source>there must be two lines: the numerator, and then the denominator</source>
<translation>il faut deux lignes : le numérateur, puis le dénominateur</translation>
</message>
<message>
<source>the denominator cannot begin with 0</source>
<translation>le dénominateur ne peut pas commencer par 0</translation>
</message>
<message>
<source>The fit has %1 unknowns and would take %2 GB of memory, but the limit on this machine is %3 GB. Use fewer sections, taps or sources.</source>
<translation>L’ajustement a %1 inconnues et prendrait %2 Go de mémoire, mais la limite de cette machine est de %3 Go. Utilisez moins de sections, de coefficients ou de sources.</translation>
</message>
<message>
<source>The band lies outside what was measured, or above the Nyquist frequency. Choose another band.</source>
<translation>La bande est hors de ce qui a été mesuré, ou au-dessus de la fréquence de Nyquist. Choisissez une autre bande.</translation>
</message>
<message>
<source>The sound did not excite %1, or was lost in the noise there. The result tells nothing of that.</source>
<translation>Le son n’a pas excité %1, ou s’y est perdu dans le bruit. Le résultat n’en dit rien.</translation>
</message>
<message>
<source>%1 is clipped. Lower the input gain or the level, and record again.</source>
<translation>%1 est écrêté. Baissez le gain d’entrée ou le niveau, puis enregistrez de nouveau.</translation>
</message>
<message>
<source>Delayed Kautz</source>
<translation>Kautz retardé</translation>
</message>
<message>
<source>Delayed orthogonal</source>
<translation>Orthogonal retardé</translation>
</message>
<message>
<source>Delayed parallel</source>
<translation>Parallèle retardé</translation>
</message>
<message>
<source>Kautz</source>
<translation>Kautz</translation>
</message>
<message>
<source>Orthogonal parallel</source>
<translation>Parallèle orthogonal</translation>
</message>
<message>
<source>Plain FIR</source>
<translation>FIR simple</translation>
</message>
<message>
<source>%1 follows %2 in too few bands. Play louder or richer music, for longer.</source>
<translation>%1 suit %2 dans trop peu de bandes. Jouez plus longtemps une musique plus forte ou plus riche.</translation>
</message>
<message>
<source>Convergence</source>
<translation>Convergence</translation>
</message>
<message>
<source>Model</source>
<translation>Modèle</translation>
</message>
<message>
<source>%1 and %2 have less than half a second in common. Give longer sounds.</source>
<translation>%1 et %2 ont moins d’une demi-seconde en commun. Donnez des sons plus longs.</translation>
</message>
<message>
<source>%1 cannot be found in %2. Check that it is what was played, and that it stands above the noise.</source>
<translation>%1 est introuvable dans %2. Vérifiez que c’est bien ce qui a été joué, et qu’il dépasse le bruit.</translation>
</message>
<message>
<source>Cancelling crosstalk takes two receivers or more, and at least as many sources. There are %1 sources and %2 receivers.</source>
<translation>Annuler la diaphonie demande au moins deux récepteurs, et au moins autant de sources. Il y a %1 sources et %2 récepteurs.</translation>
</message>
<message>
<source>Input 1 at receiver %1</source>
<translation>Entrée 1 au récepteur %1</translation>
</message>
<message>
<source>Direct</source>
<translation>Direct</translation>
</message>
<message>
<source>Two steps</source>
<translation>Deux étapes</translation>
</message>
<message>
<source>FIR inverse</source>
<translation>Inverse FIR</translation>
</message>
<message>
<source>No equalizer</source>
<translation>Sans égaliseur</translation>
</message>
<message>
<source>An admittance has as many sources as receivers, but there are %1 and %2. Give each point as both.</source>
<translation>Une admittance a autant de sources que de récepteurs, mais il y en a %1 et %2. Donnez chaque point dans les deux rôles.</translation>
</message>
<message>
<source>An admittance has no FIR part, since that could give out energy. Leave the taps out.</source>
<translation>Une admittance n’a pas de partie FIR, qui pourrait fournir de l’énergie. Omettez les coefficients.</translation>
</message>
<message>
<source>%1 has no phase, so it cannot be added to the other paths. Give impulse responses, or frequency responses with phase.</source>
<translation>%1 n’a pas de phase et ne peut donc pas s’ajouter aux autres trajets. Donnez des réponses impulsionnelles, ou des réponses en fréquence avec la phase.</translation>
</message>
<message>
<source>%1 is silent. Measure that path again.</source>
<translation>%1 est silencieux. Mesurez de nouveau ce trajet.</translation>
</message>
<message>
<source>%1 and %2 have different kinds of timing reference, so they have no common timing. Measure them all with one.</source>
<translation>%1 et %2 ont des références temporelles de types différents, donc pas de temps commun. Mesurez-les tous avec la même.</translation>
</message>
<message>
<source>%1 has a sample rate of %2 Hz, but %3 one of %4 Hz. Give all paths at one rate.</source>
<translation>%1 est échantillonné à %2 Hz, mais %3 à %4 Hz. Donnez tous les trajets à la même fréquence.</translation>
</message>
<message>
<source>%1: the path from source %2 to receiver %3 is given twice. Keep one.</source>
<translation>%1 : le trajet de la source %2 au récepteur %3 est donné deux fois. Gardez-en un.</translation>
</message>
<message>
<source>%1: the path from source %2 to receiver %3 is missing. Every source must be measured at every receiver.</source>
<translation>%1 : il manque le trajet de la source %2 au récepteur %3. Chaque source doit être mesurée à chaque récepteur.</translation>
</message>
<message>
<source>Input %1 to output %2</source>
<translation>Entrée %1 vers sortie %2</translation>
</message>
<message>
<source>Source %1 was measured on output %2 and on output %3. Check its measurements, or give the output channels.</source>
<translation>La source %1 a été mesurée sur la sortie %2 et sur la sortie %3. Vérifiez ses mesures, ou donnez les canaux de sortie.</translation>
</message>
<message>
<source>There are %1 sources, but the output channels are %2. Give one for each.</source>
<translation>Il y a %1 sources, mais les canaux de sortie sont %2. Donnez-en un pour chacune.</translation>
</message>
<message>
<source>Sources %1 and %2 would both play on output %3. Give the output channels, one for each.</source>
<translation>Les sources %1 et %2 joueraient toutes deux sur la sortie %3. Donnez les canaux de sortie, un pour chacune.</translation>
</message>
<message>
<source>The measurements do not tell where the subwoofers play, so the filters go to outputs %1, which may be the mains'. If so, give the output channels.</source>
<translation>Les mesures ne disent pas où jouent les caissons : les filtres vont donc aux sorties %1, qui sont peut-être celles des enceintes principales. Dans ce cas, donnez les canaux de sortie.</translation>
</message>
<message>
<source>The measurements do not tell where the sources play, so the filters go to outputs %1. If they play elsewhere, give the output channels.</source>
<translation>Les mesures ne disent pas où jouent les sources : les filtres vont donc aux sorties %1. Si elles jouent ailleurs, donnez les canaux de sortie.</translation>
</message>
<message>
<source>The subwoofers' filters have one FIR tap, since more would not reach the bass. Leave the taps out.</source>
<translation>Les filtres des caissons ont un seul coefficient FIR, car davantage n’atteindrait pas le grave. Omettez les coefficients.</translation>
</message>
<message>
<source>There are %1 gains for %2 sliders. Give 10 for octaves, or 31 for third octaves.</source>
<translation>Il y a %1 gains pour %2 curseurs. Donnez-en 10 pour les octaves, ou 31 pour les tiers d’octave.</translation>
</message>
<message>
<source>Graphic equalizer</source>
<translation>Égaliseur graphique</translation>
</message>
<message>
<source>Sliders</source>
<translation>Curseurs</translation>
</message>
<message>
<source>At %1 Hz, the sliders above %2 Hz do nothing.</source>
<translation>À %1 Hz, les curseurs au-dessus de %2 Hz sont sans effet.</translation>
</message>
<message>
<source>An impulse response holds no harmonics. Give a sweep and its recording, or record one now.</source>
<translation>Une réponse impulsionnelle ne contient pas d’harmoniques. Donnez un balayage et son enregistrement, ou enregistrez-en un maintenant.</translation>
</message>
<message>
<source>A model of the distortion has the parallel structure, and is no equalizer. Choose an order of 1 for those.</source>
<translation>Un modèle de la distorsion a la structure parallèle et n’est pas un égaliseur. Choisissez l’ordre 1 pour cela.</translation>
</message>
<message>
<source>Order %1</source>
<translation>Ordre %1</translation>
</message>
<message>
<source>In its own structure this filter is spoilt by rounding, or unstable. Its parallel form, which is what plays, is sound.</source>
<translation>Dans sa propre structure, ce filtre est gâté par les arrondis, ou instable. Sa forme parallèle, celle qui est jouée, est saine.</translation>
</message>
<message>
<source>A sweep with its recording gives a model of the distortion. Choose an order above 1, or give a response.</source>
<translation>Un balayage et son enregistrement donnent un modèle de la distorsion. Choisissez un ordre supérieur à 1, ou donnez une réponse.</translation>
</message>
<message>
<source>%1 is silent, so there is nothing to model. Give another file.</source>
<translation>%1 est silencieux : il n’y a rien à modéliser. Donnez un autre fichier.</translation>
</message>
<message>
<source>Without the delay, a section would have to start louder than any number. Use fewer FIR taps, or the delayed form.</source>
<translation>Sans le retard, une section devrait commencer plus fort que tout nombre. Utilisez moins de coefficients FIR, ou la forme retardée.</translation>
</message>
<message>
<source>Parallel, undelayed</source>
<translation>Parallèle, non retardé</translation>
</message>
<message>
<source>Laguerre</source>
<translation>Laguerre</translation>
</message>
<message>
<source>Warped FIR</source>
<translation>FIR déformé</translation>
</message>
<message>
<source>Warped IIR</source>
<translation>IIR déformé</translation>
</message>
<message>
<source>Plain IIR</source>
<translation>IIR simple</translation>
</message>
<message>
<source>Warped and plain FIR</source>
<translation>FIR déformé et linéaire</translation>
</message>
<message>
<source>Kautz, repeated poles</source>
<translation>Kautz, pôles répétés</translation>
</message>
<message>
<source>Brandenstein-Unbehauen</source>
<translation>Brandenstein-Unbehauen</translation>
</message>
<message>
<source>The same, warped</source>
<translation>Le même, déformé</translation>
</message>
<message>
<source>The same, decimated</source>
<translation>Le même, décimé</translation>
</message>
<message>
<source>The same, pruned</source>
<translation>Le même, élagué</translation>
</message>
<message>
<source>How the poles are positioned. The last four are those of Brandenstein and Unbehauen</source>
<translation>Comment les pôles sont placés. Les quatre derniers sont ceux de Brandenstein et Unbehauen</translation>
</message>
<message>
<source>How many taps come before the sections</source>
<translation>Combien de coefficients précèdent les sections</translation>
</message>
<message>
<source>Leave the delay out</source>
<translation>Omettre le retard</translation>
</message>
<message>
<source>The model begins with the direct sound, and not at the time origin</source>
<translation>Le modèle commence au son direct, et non à l’origine du temps</translation>
</message>
<message>
<source>The kind of filter. Each is stored with its equivalent parallel form</source>
<translation>Le type de filtre. Chacun est enregistré avec sa forme parallèle équivalente</translation>
</message>
<message>
<source>Blocks</source>
<translation>Blocs</translation>
</message>
<message>
<source>For Kautz with repeated poles: how often each pole comes. The sections count all of them</source>
<translation>Pour Kautz à pôles répétés : combien de fois chaque pôle revient. Les sections les comptent tous</translation>
</message>
<message>
<source>Order of distortion</source>
<translation>Ordre de la distorsion</translation>
</message>
<message>
<source>Above 1, a polynomial Hammerstein model with harmonics up to this one, from a sweep and its recording</source>
<translation>Au-dessus de 1, un modèle de Hammerstein polynomial avec les harmoniques jusqu’à celui-ci, d’après un balayage et son enregistrement</translation>
</message>
<message>
<source>Fit to</source>
<translation>Ajuster sur</translation>
</message>
<message>
<source>What the error is taken of. Automatic: an impulse response in time, a frequency response in frequency</source>
<translation>Sur quoi l’erreur est prise. Automatique : une réponse impulsionnelle en temps, une réponse en fréquence en fréquence</translation>
</message>
<message>
<source>As an equalizer</source>
<translation>Comme égaliseur</translation>
</message>
<message>
<source>Designs the response's equalizer in this structure, in place of its model</source>
<translation>Conçoit dans cette structure l’égaliseur de la réponse, au lieu de son modèle</translation>
</message>
<message>
<source>Peak at 0 dB</source>
<translation>Crête à 0 dB</translation>
</message>
<message>
<source>Gives the model a trim that brings its peak to 0 dB</source>
<translation>Donne au modèle un ajustement qui amène sa crête à 0 dB</translation>
</message>
<message>
<source>Automatic goes by the number of gains</source>
<translation>Automatique suit le nombre de gains</translation>
</message>
<message>
<source>One for each slider, from the lowest: 10 from 31.5 Hz on, or 31 from 20 Hz on</source>
<translation>Un par curseur, depuis le plus grave : 10 dès 31,5 Hz, ou 31 dès 20 Hz</translation>
</message>
<message>
<source>Direct form</source>
<translation>Forme directe</translation>
</message>
<message>
<source>Least squares</source>
<translation>Moindres carrés</translation>
</message>
<message>
<source>Partial fractions</source>
<translation>Éléments simples</translation>
</message>
<message>
<source>The file holds</source>
<translation>Le fichier contient</translation>
</message>
<message>
<source>The form in which the filter is given</source>
<translation>La forme sous laquelle le filtre est donné</translation>
</message>
<message>
<source>Convert by</source>
<translation>Convertir par</translation>
</message>
<message>
<source>Least squares also takes repeated poles</source>
<translation>Les moindres carrés acceptent aussi les pôles multiples</translation>
</message>
<message>
<source>Subwoofers over seats</source>
<translation>Caissons sur les places</translation>
</message>
<message>
<source>Cancel crosstalk</source>
<translation>Annuler la diaphonie</translation>
</message>
<message>
<source>Equalize every source</source>
<translation>Égaliser chaque source</translation>
</message>
<message>
<source>Model on common poles</source>
<translation>Modèle à pôles communs</translation>
</message>
<message>
<source>Passive admittance</source>
<translation>Admittance passive</translation>
</message>
<message>
<source>Job</source>
<translation>Tâche</translation>
</message>
<message>
<source>What the filters are for</source>
<translation>À quoi servent les filtres</translation>
</message>
<message>
<source>Where each source plays, such as 3,4. Otherwise on the output that it was measured on</source>
<translation>Où joue chaque source, par exemple 3,4. Sinon, sur la sortie où elle a été mesurée</translation>
</message>
<message>
<source>For crosstalk and equalizing: which of the three designs is kept</source>
<translation>Pour la diaphonie et l’égalisation : laquelle des trois conceptions est gardée</translation>
</message>
<message>
<source>Most loss (dB)</source>
<translation>Perte maximale (dB)</translation>
</message>
<message>
<source>For subwoofers: how much output the evenness may cost, preamp included</source>
<translation>Pour les caissons : combien de niveau la régularité peut coûter, préampli compris</translation>
</message>
<message>
<source>Regularization (dB)</source>
<translation>Régularisation (dB)</translation>
</message>
<message>
<source>For crosstalk and equalizing: higher boosts less, and is less exact</source>
<translation>Pour la diaphonie et l’égalisation : plus haut accentue moins, et est moins exact</translation>
</message>
<message>
<source>Modelling delay (ms)</source>
<translation>Retard de modélisation (ms)</translation>
</message>
<message>
<source>For crosstalk and equalizing: how far the filters may look ahead. It needs as many FIR taps</source>
<translation>Pour la diaphonie et l’égalisation : de combien les filtres peuvent anticiper. Il faut autant de coefficients FIR</translation>
</message>
<message>
<source>Which of the seven is kept. All of them run</source>
<translation>Laquelle des sept est gardée. Toutes sont exécutées</translation>
</message>
<message>
<source>Step size</source>
<translation>Pas d’adaptation</translation>
</message>
<message>
<source>Larger adapts faster, and jitters more</source>
<translation>Plus grand s’adapte plus vite, et fluctue davantage</translation>
</message>
<message>
<source>Fits a filter that imitates a response: an instrument's body, a cabinet or a room.</source>
<translation>Ajuste un filtre qui imite une réponse : la caisse d’un instrument, un baffle ou une salle.</translation>
</message>
<message>
<source>Designs an equalizer whose response really passes through its sliders.</source>
<translation>Conçoit un égaliseur dont la réponse passe vraiment par ses curseurs.</translation>
</message>
<message>
<source>Convert</source>
<translation>Convertir</translation>
</message>
<message>
<source>Converts any IIR filter to the delayed parallel form.</source>
<translation>Convertit tout filtre IIR en forme parallèle retardée.</translation>
</message>
<message>
<source>Several at once</source>
<translation>Plusieurs à la fois</translation>
</message>
<message>
<source>Designs filters for several loudspeakers together, from a measurement of each at each spot.</source>
<translation>Conçoit ensemble les filtres de plusieurs enceintes, d’après une mesure de chacune en chaque point.</translation>
</message>
<message>
<source>Measure with music</source>
<translation>Mesurer en musique</translation>
</message>
<message>
<source>Finds the path from any sound to its recording, with adaptive filters.</source>
<translation>Trouve le trajet d’un son quelconque à son enregistrement, avec des filtres adaptatifs.</translation>
</message>
<message>
<source>There is no tool "%1". Choose one of: %2.</source>
<translation>Il n’y a pas d’outil « %1 ». Choisissez parmi : %2.</translation>
</message>
<message>
<source>No stable filter was found. Try fewer sections or another method.</source>
<translation>Aucun filtre stable n’a été trouvé. Essayez moins de sections ou une autre méthode.</translation>
</message>
<message>
<source>The sweep's band is too narrow to calibrate a sound card. Use the whole band.</source>
<translation>La bande du balayage est trop étroite pour étalonner une carte son. Utilisez toute la bande.</translation>
</message>
<message>
<source>The response strays by %1 dB in the midrange, which no sound card does. Join the output to the input with a cable, and switch off direct monitoring.</source>
<translation>La réponse s’écarte de %1 dB dans le médium, ce que ne fait aucune carte son. Reliez la sortie à l’entrée par un câble, et désactivez l’écoute directe.</translation>
</message>
<message>
<source>The input clips. Lower the input gain or the level, and check again.</source>
<translation>L’entrée écrête. Baissez le gain d’entrée ou le niveau, et contrôlez de nouveau.</translation>
</message>
<message>
<source>The noise rose by %1 dB, but the recording by %2 dB, so there is automatic gain, a compressor or a noise gate on the way. Switch off the microphone's enhancements and the receiver's night mode, or lower the level.</source>
<translation>Le bruit a monté de %1 dB, mais l’enregistrement de %2 dB : il y a donc un gain automatique, un compresseur ou une porte de bruit en chemin. Désactivez les améliorations du microphone et le mode nuit de l’ampli, ou baissez le niveau.</translation>
</message>
<message>
<source>The test noise was not heard. Check the output, its channel and the volume, and that the right microphone is chosen.</source>
<translation>Le bruit de test n’a pas été entendu. Vérifiez la sortie, son canal et le volume, et que le bon microphone est choisi.</translation>
</message>
<message>
<source>The test noise is only %1 dB above the room's. Turn the volume up, or make the room quieter.</source>
<translation>Le bruit de test ne dépasse celui de la pièce que de %1 dB. Montez le volume, ou rendez la pièce plus calme.</translation>
</message>
<message>
<source>The input comes within 3 dB of clipping, and a sweep may go higher. Lower the input gain or the level.</source>
<translation>L’entrée arrive à moins de 3 dB de l’écrêtage, et un balayage peut monter plus haut. Baissez le gain d’entrée ou le niveau.</translation>
</message>
<message>
<source>The room is too noisy at %1: the signal-to-noise ratio (SNR) is too low there. Switch off fans and refrigerators, play louder, or use a longer sweep or repeats.</source>
<translation>La pièce est trop bruyante de %1 : le rapport signal sur bruit (SNR) y est trop faible. Éteignez ventilateurs et réfrigérateurs, jouez plus fort, ou prenez un balayage plus long ou des répétitions.</translation>
</message>
<message>
<source>A sudden noise, such as a door, came %1 s into the sweep and spoils %2. Measure again when it is quiet.</source>
<translation>Un bruit soudain, comme une porte, est survenu %1 s après le début du balayage et gâche la bande de %2. Mesurez de nouveau au calme.</translation>
</message>
<message>
<source>The input is silent: only zeros came in. Most likely the microphone permission is missing, so allow it in the system's privacy settings. Also check the channel, and that it is not muted.</source>
<translation>L’entrée est muette : seuls des zéros sont arrivés. L’accès au microphone manque sans doute : autorisez-le dans les réglages de confidentialité du système. Vérifiez aussi le canal, et qu’il n’est pas coupé.</translation>
</message>
<message>
<source>The sweep's file holds no rising sweep. Give the file that was played as the sweep, and what the microphone heard as the recording.</source>
<translation>Le fichier de balayage ne contient aucun balayage montant. Donnez comme balayage le fichier joué, et comme enregistrement ce que le microphone a entendu.</translation>
</message>
<message>
<source>The calibrator's tone lasts less than a second. Record it for three.</source>
<translation>Le son du calibreur dure moins d’une seconde. Enregistrez-le pendant trois.</translation>
</message>
<message>
<source>The calibrator clips the input. Lower the input gain, and keep it there for measuring.</source>
<translation>Le calibreur fait écrêter l’entrée. Baissez le gain d’entrée, et gardez-le ainsi pour mesurer.</translation>
</message>
<message>
<source>No steady tone was recorded. Push the microphone fully into the calibrator, switch it on, and try again.</source>
<translation>Aucun son stable n’a été enregistré. Enfoncez bien le microphone dans le calibreur, allumez-le, et réessayez.</translation>
</message>
<message>
<source>No calibration file with a Sens Factor was given. Give a UMIK's file, or use a calibrator.</source>
<translation>Aucun fichier d’étalonnage avec un Sens Factor n’a été donné. Donnez le fichier d’un UMIK, ou utilisez un calibreur.</translation>
</message>
<message>
<source>These sweeps would last %1 s, which passes the limit of %2 samples. Use fewer or shorter ones.</source>
<translation>Ces balayages dureraient %1 s, ce qui dépasse la limite de %2 échantillons. Prenez-en moins, ou de plus courts.</translation>
</message>
<message>
<source>The sweep is silent. Give the file that was played.</source>
<translation>Le balayage est muet. Donnez le fichier qui a été joué.</translation>
</message>
<message>
<source>A sweep from %1 to %2 Hz cannot be played at %3 Hz. It must rise, and end below the Nyquist frequency, %4 Hz.</source>
<translation>Un balayage de %1 à %2 Hz ne peut pas être joué à %3 Hz. Il doit monter, et finir sous la fréquence de Nyquist, %4 Hz.</translation>
</message>
<message>
<source>A sweep lasts from %1 to %2 s, not %3.</source>
<translation>Un balayage dure de %1 à %2 s, et non %3.</translation>
</message>
<message>
<source>A sweep's level is from %1 to 0 dBFS, not %2.</source>
<translation>Le niveau d’un balayage va de %1 à 0 dBFS, et non %2.</translation>
</message>
<message>
<source>A sweep from %1 to %2 Hz makes too few cycles in %3 s. Make it longer, or let it go higher.</source>
<translation>Un balayage de %1 à %2 Hz fait trop peu de périodes en %3 s. Allongez-le, ou laissez-le monter plus haut.</translation>
</message>
<message>
<source>Only a logarithmic sweep parts the harmonics. Make one with Polewright, and record that.</source>
<translation>Seul un balayage logarithmique sépare les harmoniques. Créez-en un avec Polewright, et enregistrez-le.</translation>
</message>
<message>
<source>The recording lasts %1 s, less than the sweep's %2 s. Record all of the sweep and a second more.</source>
<translation>L’enregistrement dure %1 s, moins que les %2 s du balayage. Enregistrez tout le balayage et une seconde de plus.</translation>
</message>
<message>
<source>At the sweep's rate the recording has more than the limit of %1 frames. Trim it.</source>
<translation>À la fréquence du balayage, l’enregistrement dépasse la limite de %1 trames. Raccourcissez-le.</translation>
</message>
<message>
<source>The file seems to play in a loop, so its first loudspeaker cannot be told. Record it once, from the start.</source>
<translation>Le fichier semble tourner en boucle : sa première enceinte ne peut pas être reconnue. Enregistrez-le une fois, depuis le début.</translation>
</message>
<message>
<source>The file's %1 sweeps were not heard one after another. Check that each loudspeaker plays, and record the whole file.</source>
<translation>Les %1 balayages du fichier n’ont pas été entendus l’un après l’autre. Vérifiez que chaque enceinte joue, et enregistrez tout le fichier.</translation>
</message>
<message>
<source>The sweep cannot be found in the recording: it holds another sweep, or only noise. Check that this sweep was played, and that the microphone heard it.</source>
<translation>Le balayage est introuvable dans l’enregistrement : il contient un autre balayage, ou seulement du bruit. Vérifiez que ce balayage a été joué, et que le microphone l’a entendu.</translation>
</message>
<message>
<source>Sweep %1 of %2 was left out. %3</source>
<translation>Le balayage %1 sur %2 a été écarté. %3</translation>
</message>
<message>
<source>Sweep %1 of %2 was left out, since it differs from the others. Keep the microphone and the room still, or measure again.</source>
<translation>Le balayage %1 sur %2 a été écarté, car il diffère des autres. Gardez le microphone et la pièce immobiles, ou mesurez de nouveau.</translation>
</message>
<message>
<source>The loopback input hears a room, not a cable. Check that it is not swapped with the microphone.</source>
<translation>L’entrée de bouclage entend une pièce, pas un câble. Vérifiez qu’elle n’est pas intervertie avec le microphone.</translation>
</message>
<message>
<source>The timing reference was not heard, so drift was not removed, and this take's delay cannot be compared with others. Check the reference's channel and its cable.</source>
<translation>La référence de temps n’a pas été entendue : la dérive n’a pas été retirée, et le retard de cette prise ne peut pas être comparé aux autres. Vérifiez le canal de la référence et son câble.</translation>
</message>
<message>
<source>It was not heard. Check the cables, and that all of it was recorded.</source>
<translation>Il n’a pas été entendu. Vérifiez les câbles, et que tout a été enregistré.</translation>
</message>
<message>
<source>Loudspeaker %1 of %2: %3</source>
<translation>Enceinte %1 sur %2 : %3</translation>
</message>
<message>
<source>Samples were dropped during the sweep</source>
<translation>Des échantillons ont été perdus pendant le balayage</translation>
</message>
<message>
<source>Samples were dropped, or the recording is of another sweep</source>
<translation>Des échantillons ont été perdus, ou l’enregistrement est celui d’un autre balayage</translation>
</message>
<message>
<source>%1: its timing marks are %2 ms out. Close other programs, avoid USB hubs and wireless links, and measure again.</source>
<translation>%1 : ses repères de temps sont décalés de %2 ms. Fermez les autres programmes, évitez les concentrateurs USB et les liaisons sans fil, et mesurez de nouveau.</translation>
</message>
<message>
<source>The recording is of another sweep, or many of its samples were dropped. Give the very file that was played, or record it again.</source>
<translation>L’enregistrement est celui d’un autre balayage, ou beaucoup de ses échantillons ont été perdus. Donnez exactement le fichier joué, ou enregistrez de nouveau.</translation>
</message>
<message>
<source>The timing marks after the sweep are missing, so the sound stopped, samples were dropped, or this is another sweep. Check the cables, and measure again.</source>
<translation>Les repères de temps après le balayage manquent : le son s’est arrêté, des échantillons ont été perdus, ou c’est un autre balayage. Vérifiez les câbles, et mesurez de nouveau.</translation>
</message>
<message>
<source>The start of the sweep may be lost, and with it the bass: the timing marks before it were not heard. If a receiver is slow to wake, lengthen the wake-up signal.</source>
<translation>Le début du balayage est peut-être perdu, et le grave avec lui : les repères de temps qui le précèdent n’ont pas été entendus. Si un ampli est lent à se réveiller, allongez le signal de réveil.</translation>
</message>
<message>
<source>The recording holds no timing marks, so clock drift was not removed. Record the whole file.</source>
<translation>L’enregistrement ne contient aucun repère de temps : la dérive d’horloge n’a pas été retirée. Enregistrez tout le fichier.</translation>
</message>
<message>
<source>The sound is heavily distorted, so the amplifier, the loudspeaker or the input clips. Lower the level or the input gain, and measure again.</source>
<translation>Le son est très distordu : l’amplificateur, l’enceinte ou l’entrée écrête. Baissez le niveau ou le gain d’entrée, et mesurez de nouveau.</translation>
</message>
<message>
<source>The recording jumps %1 s into the sweep, so samples were probably dropped. Close other programs, and measure again.</source>
<translation>L’enregistrement saute à %1 s du balayage : des échantillons ont sans doute été perdus. Fermez les autres programmes, et mesurez de nouveau.</translation>
</message>
<message>
<source>The sweep was interrupted near %1 Hz: the sound paused, or samples were dropped. Avoid wireless links, close other programs, and measure again.</source>
<translation>Le balayage a été interrompu vers %1 Hz : le son a fait une pause, ou des échantillons ont été perdus. Évitez les liaisons sans fil, fermez les autres programmes, et mesurez de nouveau.</translation>
</message>
<message>
<source>A limiter or an automatic gain control has bent the response by %1 dB or more: the sweep does not agree with the probe before it. Switch that off in the recorder or the player, or play 10 dB quieter, and measure again.</source>
<translation>Un limiteur ou un gain automatique a déformé la réponse de %1 dB ou plus : le balayage ne concorde pas avec le signal d’essai qui le précède. Désactivez-le dans l’enregistreur ou le lecteur, ou jouez 10 dB moins fort, et mesurez de nouveau.</translation>
</message>
<message>
<source>The recording misses the first %1 ms of the sweep, and so the bass. Start recording earlier.</source>
<translation>Il manque à l’enregistrement les %1 premières ms du balayage, et donc le grave. Commencez à enregistrer plus tôt.</translation>
</message>
<message>
<source>The recording is cut off %1 ms before the sweep ends, so the treble is missing. Record a second longer than the sweep.</source>
<translation>L’enregistrement s’arrête %1 ms avant la fin du balayage : l’aigu manque. Enregistrez une seconde de plus que le balayage.</translation>
</message>
<message>
<source>The response does not fit the timing marks, so the recording is of another sweep, or the microphone moved. Give the very file that was played, or measure again.</source>
<translation>La réponse ne concorde pas avec les repères de temps : l’enregistrement est celui d’un autre balayage, ou le microphone a bougé. Donnez exactement le fichier joué, ou mesurez de nouveau.</translation>
</message>
<message>
<source>%1 is a frequency response, which does not tell how the sound dies away. Open an impulse response, or measure one.</source>
<translation>%1 est une réponse en fréquence, qui ne dit pas comment le son s’éteint. Ouvrez une réponse impulsionnelle, ou mesurez-en une.</translation>
</message>
<message>
<source>Complex smoothing needs one measurement with phase. Use power smoothing for %1.</source>
<translation>Le lissage complexe demande une seule mesure avec sa phase. Utilisez le lissage en puissance pour %1.</translation>
</message>
<message>
<source>%1 is doubtful. %2</source>
<translation>%1 est douteuse. %2</translation>
</message>
<message>
<source>"%1" is no band. Give two rising frequencies over a quarter of an octave apart, such as 30:16000.</source>
<translation>« %1 » n’est pas une bande. Donnez deux fréquences croissantes séparées de plus d’un quart d’octave, par exemple 30:16000.</translation>
</message>
<message>
<source>%1 to %2 Hz</source>
<translation>%1 à %2 Hz</translation>
</message>
<message>
<source>Noise buries %1, which is not equalized.</source>
<translation>Le bruit masque la bande de %1, qui n’est pas égalisée.</translation>
</message>
<message>
<source>A sudden noise spoils %1, which is not equalized.</source>
<translation>Un bruit soudain gâche la bande de %1, qui n’est pas égalisée.</translation>
</message>
<message>
<source>A codec or a lower sample rate has cut off %1, which is not equalized.</source>
<translation>Un codec ou une fréquence d’échantillonnage plus basse a coupé la bande de %1, qui n’est pas égalisée.</translation>
</message>
<message>
<source>The coherence is too low at %1, which is not equalized.</source>
<translation>La cohérence est trop faible dans la bande de %1, qui n’est pas égalisée.</translation>
</message>
<message>
<source>A sample rate of %1 Hz is not supported. Use a whole number from %2 to %3 Hz.</source>
<translation>Un échantillonnage à %1 Hz n’est pas pris en charge. Utilisez un nombre entier de %2 à %3 Hz.</translation>
</message>
<message>
<source>The frequencies in "%1" do not rise. Give the lowest first.</source>
<translation>Les fréquences de « %1 » ne sont pas croissantes. Donnez la plus basse d’abord.</translation>
</message>
<message>
<source>"%1" is incomplete. Give one value, or values with frequencies between them, such as 6:500:3.</source>
<translation>« %1 » est incomplet. Donnez une valeur, ou des valeurs séparées par des fréquences, par exemple 6:500:3.</translation>
</message>
<message>
<source>"%1" is incomplete. Give a level after each frequency, such as 20:4:200:0.</source>
<translation>« %1 » est incomplet. Donnez un niveau après chaque fréquence, par exemple 20:4:200:0.</translation>
</message>
<message>
<source>%1 has no phase, so its timing is unknown. Give an impulse response, or a frequency response with phase.</source>
<translation>%1 n’a pas de phase : son calage temporel est inconnu. Donnez une réponse impulsionnelle, ou une réponse en fréquence avec la phase.</translation>
</message>
<message>
<source>Tukey</source>
<translation>Tukey</translation>
</message>
<message>
<source>Rectangular</source>
<translation>Rectangulaire</translation>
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
<translation>Fenêtre, droite (ms)</translation>
</message>
<message>
<source>Ignore sound that comes more than this long after the first arrival. For a frequency response, the gate that it was made with</source>
<translation>Ignorer le son qui arrive plus tard que cela après la première arrivée. Pour une réponse en fréquence, la fenêtre avec laquelle elle a été faite</translation>
</message>
<message>
<source>Gate, left (ms)</source>
<translation>Fenêtre, gauche (ms)</translation>
</message>
<message>
<source>With a gate: ignore sound that comes more than this long before the first arrival</source>
<translation>Avec une fenêtre : ignorer le son qui précède la première arrivée de plus de cette durée</translation>
</message>
<message>
<source>Gate's shape</source>
<translation>Forme de la fenêtre</translation>
</message>
<message>
<source>How the gate fades on each side. Tukey fades only its outer quarter; a softer one ripples less, and resolves less</source>
<translation>Comment la fenêtre s’estompe de chaque côté. Tukey n’estompe que son quart extérieur ; une forme plus douce ondule moins, et résout moins</translation>
</message>
<message>
<source>FDW (cycles)</source>
<translation>FDW (périodes)</translation>
</message>
<message>
<source>A frequency-dependent window (FDW) of N cycles: long in the bass, short in the treble</source>
<translation>Une fenêtre dépendante de la fréquence (FDW) de N périodes : longue dans le grave, courte dans l’aigu</translation>
</message>
<message>
<source>gated to %1 ms</source>
<translation>fenêtré à %1 ms</translation>
</message>
<message>
<source>FDW of %1 cycles</source>
<translation>FDW de %1 cycles</translation>
</message>
<message>
<source>Cannot resample from %1 to %2 Hz: %3. Use one rate for both.</source>
<translation>Impossible de rééchantillonner de %1 à %2 Hz : %3. Utilisez la même fréquence pour les deux.</translation>
</message>
<message>
<source>Resampling failed: %1. Use a shorter recording.</source>
<translation>Le rééchantillonnage a échoué : %1. Utilisez un enregistrement plus court.</translation>
</message>
<message>
<source>%1 takes %2 measurements or more, not %3.</source>
<translation>%1 demande au moins %2 mesures, et non %3.</translation>
</message>
<message>
<source>%1 takes %2 measurement(s), not %3.</source>
<translation>%1 demande %2 mesure(s), et non %3.</translation>
</message>
<message>
<source>Of %1 and %2, only one is an impedance. Choose two of a kind.</source>
<translation>De %1 et %2, une seule est une impédance. Choisissez-en deux du même type.</translation>
</message>
<message>
<source>%1 has no phase. Take its minimum phase first, or use a power average, an average in dB, a product, a quotient or a splice, which need none.</source>
<translation>%1 n’a pas de phase. Prenez d’abord sa phase minimale, ou utilisez une moyenne en puissance, une moyenne en dB, un produit, un quotient ou un raccord, qui s’en passent.</translation>
</message>
<message>
<source>%1 and %2 have no timing reference in common, so their phases do not compare. Measure them with one; or set the timing to common if they do share a time zero, or to arrivals to align them; or take a power average.</source>
<translation>%1 et %2 n’ont pas de référence temporelle commune : leurs phases ne se comparent pas. Mesurez-les avec une référence ; ou choisissez une origine commune si elles en partagent une, ou l’alignement des arrivées ; ou prenez une moyenne en puissance.</translation>
</message>
<message>
<source>%1 and %2 do not both cover %3 Hz. Splice them between %4 and %5 Hz.</source>
<translation>%1 et %2 ne couvrent pas toutes deux %3 Hz. Raccordez-les entre %4 et %5 Hz.</translation>
</message>
<message>
<source>%1 and %2 share no frequencies. Choose measurements that overlap.</source>
<translation>%1 et %2 n’ont aucune fréquence en commun. Choisissez des mesures qui se recouvrent.</translation>
</message>
<message>
<source>Sum, A + B</source>
<translation>Somme, A + B</translation>
</message>
<message>
<source>Difference, A − B</source>
<translation>Différence, A − B</translation>
</message>
<message>
<source>Product, A × B</source>
<translation>Produit, A × B</translation>
</message>
<message>
<source>Quotient, A / B</source>
<translation>Quotient, A / B</translation>
</message>
<message>
<source>Power average</source>
<translation>Moyenne en puissance</translation>
</message>
<message>
<source>Average in dB</source>
<translation>Moyenne en dB</translation>
</message>
<message>
<source>Complex average</source>
<translation>Moyenne complexe</translation>
</message>
<message>
<source>Gain, delay and polarity</source>
<translation>Gain, retard et polarité</translation>
</message>
<message>
<source>Splice, A below B</source>
<translation>Raccord, A sous B</translation>
</message>
<message>
<source>As the takes tell</source>
<translation>Selon les mesures</translation>
</message>
<message>
<source>They share a time zero</source>
<translation>Origine des temps commune</translation>
</message>
<message>
<source>Align their arrivals</source>
<translation>Aligner leurs arrivées</translation>
</message>
<message>
<source>Operation</source>
<translation>Opération</translation>
</message>
<message>
<source>What is made of the sources</source>
<translation>Ce qui est fait des sources</translation>
</message>
<message>
<source>For the last source, before the operation</source>
<translation>Pour la dernière source, avant l’opération</translation>
</message>
<message>
<source>For the last source, before the operation. A negative one brings it forward</source>
<translation>Pour la dernière source, avant l’opération. Une valeur négative l’avance</translation>
</message>
<message>
<source>Invert the polarity</source>
<translation>Inverser la polarité</translation>
</message>
<message>
<source>What lays the sources on one time axis</source>
<translation>Ce qui place les sources sur un même axe des temps</translation>
</message>
<message>
<source>For a quotient: where the divisor lies further than this below its peak, the result falls and does not rise</source>
<translation>Pour un quotient : là où le diviseur est plus bas que cela sous son pic, le résultat baisse au lieu de monter</translation>
</message>
<message>
<source>Splice at (Hz)</source>
<translation>Raccord à (Hz)</translation>
</message>
<message>
<source>The first source holds below this frequency, and the second above</source>
<translation>La première source vaut sous cette fréquence, et la seconde au-dessus</translation>
</message>
<message>
<source>Width (octaves)</source>
<translation>Largeur (octaves)</translation>
</message>
<message>
<source>Over which a splice passes from one to the other</source>
<translation>Sur laquelle un raccord passe de l’une à l’autre</translation>
</message>
<message>
<source>%1 below %2 Hz, %3 above</source>
<translation>%1 sous %2 Hz, %3 au-dessus</translation>
</message>
<message>
<source>Input %1 cannot be on both sides of the resistor. Choose another for one of them.</source>
<translation>L’entrée %1 ne peut pas être des deux côtés de la résistance. Choisissez-en une autre pour l’un d’eux.</translation>
</message>
<message>
<source>Series resistor (ohms)</source>
<translation>Résistance série (ohms)</translation>
</message>
<message>
<source>Its exact value. About 100 suits a headphone output, and 10 an amplifier</source>
<translation>Sa valeur exacte. Environ 100 convient à une sortie casque, et 10 à un amplificateur</translation>
</message>
<message>
<source>Input ahead of it</source>
<translation>Entrée en amont</translation>
</message>
<message>
<source>The input between the output and the resistor</source>
<translation>L’entrée entre la sortie et la résistance</translation>
</message>
<message>
<source>Input at the driver</source>
<translation>Entrée au haut-parleur</translation>
</message>
<message>
<source>The input between the resistor and the driver</source>
<translation>L’entrée entre la résistance et le haut-parleur</translation>
</message>
<message>
<source>Known resistor (ohms)</source>
<translation>Résistance connue (ohms)</translation>
</message>
<message>
<source>The exact value of the one that calibrates the jig</source>
<translation>La valeur exacte de celle qui étalonne le montage</translation>
</message>
<message>
<source>The input ahead of the resistor hears no sweep or noise. Check its channel and its cable.</source>
<translation>L’entrée en amont de la résistance n’entend ni balayage ni bruit. Vérifiez son canal et son câble.</translation>
</message>
<message>
<source>The voltage across the driver is higher than that ahead of the resistor. Swap the two inputs, or give them the same gain.</source>
<translation>La tension au haut-parleur dépasse celle en amont de la résistance. Permutez les deux entrées, ou donnez-leur le même gain.</translation>
</message>
<message>
<source>The two inputs hear different things. Check that both are wired to the resistor, and that neither is a microphone.</source>
<translation>Les deux entrées entendent des choses différentes. Vérifiez que toutes deux sont reliées à la résistance, et qu’aucune n’est un microphone.</translation>
</message>
<message>
<source>The open calibration was not made with open leads. Take the driver off, and measure it again.</source>
<translation>L’étalonnage à vide n’a pas été fait fils ouverts. Débranchez le haut-parleur, et refaites-le.</translation>
</message>
<message>
<source>The short calibration has over 2 ohms. Join the two leads, and measure it again.</source>
<translation>L’étalonnage en court-circuit dépasse 2 ohms. Joignez les deux fils, et refaites-le.</translation>
</message>
<message>
<source>The known resistor reads %1 ohms, not %2. Check its value, and that of the series resistor.</source>
<translation>La résistance connue donne %1 ohms, et non %2. Vérifiez sa valeur, et celle de la résistance série.</translation>
</message>
<message>
<source>%1 shows no resonance between %2 and %3 Hz. Measure the driver alone, from an octave below its resonance.</source>
<translation>%1 ne montre aucune résonance entre %2 et %3 Hz. Mesurez le haut-parleur seul, dès une octave sous sa résonance.</translation>
</message>
<message>
<source>%1 has peaks at %2 and %3 Hz, as in a vented box. For the driver's own figures, measure it in free air.</source>
<translation>%1 a des pics à %2 et %3 Hz, comme en bass-reflex. Pour les paramètres du haut-parleur, mesurez-le à l’air libre.</translation>
</message>
<message>
<source>%1 does not look like a driver's impedance. Check the wiring, and the resistor's value.</source>
<translation>%1 ne ressemble pas à l’impédance d’un haut-parleur. Vérifiez le câblage, et la valeur de la résistance.</translation>
</message>
<message>
<source>A driver's model misses %1 by %2%, so its figures are rough.</source>
<translation>Le modèle d’un haut-parleur s’écarte de %1 de %2% : ses valeurs sont approximatives.</translation>
</message>
<message>
<source>The added mass has not lowered the resonance: it is at %1 Hz, and at %2 Hz in free air. Give the free air first, or add more.</source>
<translation>La masse ajoutée n’a pas abaissé la résonance : elle est à %1 Hz, et à %2 Hz à l’air libre. Donnez d’abord l’air libre, ou ajoutez de la masse.</translation>
</message>
<message>
<source>The resonance has moved by less than 15%, so Vas is rough. Add more mass, or use a smaller box.</source>
<translation>La résonance a bougé de moins de 15% : le Vas est approximatif. Ajoutez de la masse, ou prenez une enceinte plus petite.</translation>
</message>
<message>
<source>The box has not raised the resonance: it is at %1 Hz, and at %2 Hz in free air. Give the free air first, or seal the box.</source>
<translation>L’enceinte n’a pas élevé la résonance : elle est à %1 Hz, et à %2 Hz à l’air libre. Donnez d’abord l’air libre, ou rendez l’enceinte étanche.</translation>
</message>
<message>
<source>Added mass (g)</source>
<translation>Masse ajoutée (g)</translation>
</message>
<message>
<source>The second impedance was measured with this much on the cone</source>
<translation>La seconde impédance a été mesurée avec cette masse sur la membrane</translation>
</message>
<message>
<source>Sealed box (l)</source>
<translation>Enceinte close (l)</translation>
</message>
<message>
<source>Or in an empty sealed box of this net volume</source>
<translation>Ou dans une enceinte close et vide de ce volume net</translation>
</message>
<message>
<source>To the middle of the surround. Vas by added mass needs it</source>
<translation>Jusqu’au milieu de la suspension. Le Vas par masse ajoutée en a besoin</translation>
</message>
<message>
<source>Re (ohms)</source>
<translation>Re (ohms)</translation>
</message>
<message>
<source>The voice coil's resistance, from a meter. Otherwise it is fitted</source>
<translation>La résistance de la bobine, lue à l’ohmmètre. Sinon elle est ajustée</translation>
</message>
<message>
<source>Say how %1 was measured: give either the added mass or the volume of the box.</source>
<translation>Précisez comment %1 a été mesuré : donnez soit la masse ajoutée, soit le volume de l’enceinte.</translation>
</message>
<message>
<source>The first sweep is this much quieter than the level, and the last is at it</source>
<translation>Le premier balayage est d’autant plus faible que le niveau, et le dernier l’atteint</translation>
</message>
<message>
<source>Step (dB)</source>
<translation>Pas (dB)</translation>
</message>
<message>
<source>From one sweep to the next. A limit can be passed by as much</source>
<translation>D’un balayage au suivant. Une limite peut être dépassée d’autant</translation>
</message>
<message>
<source>Stop at THD (%)</source>
<translation>Arrêt à THD (%)</translation>
</message>
<message>
<source>No louder sweep follows one that distorts more than this anywhere in its band</source>
<translation>Aucun balayage plus fort ne suit celui qui distord davantage quelque part dans sa bande</translation>
</message>
<message>
<source>Stop at compression (dB)</source>
<translation>Arrêt à compression (dB)</translation>
</message>
<message>
<source>Nor one that falls short of the first by more than this</source>
<translation>Ni celui qui reste en deçà du premier de plus que cela</translation>
</message>
<message>
<source>Stop below (dB SPL)</source>
<translation>Arrêt sous (dB SPL)</translation>
</message>
<message>
<source>No sweep follows that would be louder than this at the microphone, which must be calibrated</source>
<translation>Aucun balayage ne suit s’il devait être plus fort au microphone, qui doit être étalonné</translation>
</message>
<message>
<source>Stopped at %1 dBFS: the THD is %2% at %3 Hz.</source>
<translation>Arrêt à %1 dBFS : la THD est de %2% à %3 Hz.</translation>
</message>
<message>
<source>Stopped at %1 dBFS: the compression is %2 dB at %3 Hz.</source>
<translation>Arrêt à %1 dBFS : la compression est de %2 dB à %3 Hz.</translation>
</message>
<message>
<source>Stopped at %1 dBFS: the next sweep would pass %2 dB SPL.</source>
<translation>Arrêt à %1 dBFS : le balayage suivant dépasserait %2 dB SPL.</translation>
</message>
<message>
<source>Stopped at %1 dBFS: the next sweep would clip the input. Lower its gain to go further.</source>
<translation>Arrêt à %1 dBFS : le balayage suivant saturerait l’entrée. Baissez son gain pour aller plus loin.</translation>
</message>
<message>
<source>There is no trace to keep yet. Let it run for two seconds.</source>
<translation>Il n’y a pas encore de trace à garder. Laissez tourner deux secondes.</translation>
</message>
<message>
<source>The measured sound does not follow the reference, so there is nothing to keep. Check the channels and the level, and find the delay.</source>
<translation>Le son mesuré ne suit pas la référence : il n’y a rien à garder. Vérifiez les canaux et le niveau, et cherchez le retard.</translation>
</message>
<message>
<source>Averaging (s)</source>
<translation>Moyenne (s)</translation>
</message>
<message>
<source>Short follows a knob at once, and long is calmer. Off never forgets</source>
<translation>Courte, elle suit un bouton aussitôt ; longue, elle est plus calme. Désactivée, elle n’oublie jamais</translation>
</message>
<message>
<source>The resolution of the curves. A trace that is kept has all detail</source>
<translation>La résolution des courbes. Une trace gardée a tous les détails</translation>
</message>
<message>
<source>Blank below coherence</source>
<translation>Masquer sous la cohérence</translation>
</message>
<message>
<source>Hides the curves where less than this share of the sound follows the reference</source>
<translation>Masque les courbes là où moins de cette part du son suit la référence</translation>
</message>
<message>
<source>By which the reference is held back, so that the phase is that of the loudspeaker</source>
<translation>Dont la référence est retardée, pour que la phase soit celle de l’enceinte</translation>
</message>
<message>
<source>Also runs the adaptive filter of Horváth and Bank, which follows changes sooner</source>
<translation>Fait aussi tourner le filtre adaptatif de Horváth et Bank, qui suit plus vite les changements</translation>
</message>
<message>
<source>All seven structures</source>
<translation>Les sept structures</translation>
</message>
<message>
<source>Lets the paper's other structures adapt beside it</source>
<translation>Laisse les autres structures de l'article s'adapter à côté</translation>
</message>
<message>
<source>%1 is too long for arithmetic. Gate it first.</source>
<translation>%1 est trop long pour le calcul. Fenêtrez-le d’abord.</translation>
</message>
<message>
<source>%1 leaves no level that can be shown: its sources cancel, or lie too far apart.</source>
<translation>%1 ne laisse aucun niveau affichable : ses sources s’annulent, ou sont trop éloignées.</translation>
</message>
<message>
<source>%1 is an impedance, which cannot be equalized. Choose a frequency response.</source>
<translation>%1 est une impédance, qui ne peut pas être égalisée. Choisissez une réponse en fréquence.</translation>
</message>
<message>
<source>This would be another kind of curve. Calculate it as a new one.</source>
<translation>Ce serait un autre type de courbe. Calculez-la comme une nouvelle.</translation>
</message>
</context>
</TS>
