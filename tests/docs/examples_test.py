"""Runs every command that the README and the manual show, page by page, and the example of each --help.

The files that a reader would have are made first. The examples' sound devices become the demo room, or the JACK
loopback where a cable or another player is needed.
"""

import os
import re
import shlex
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from manual import BUILD, PAGES, ROOT, commands_of, prose_of

# These build, install or test Polewright, and so cannot run inside its tests. Each file named here runs its command.
RUN_ELSEWHERE = {
    "./run": "tests/packaging/fresh_system.sh",
    "./run build": "tests/packaging/fresh_system.sh",
    "./run test": "tests/packaging/fresh_system.sh",
    "./run package": "tests/packaging/fresh_system.sh",
    "cmake --install build --prefix ~/.local": "tests/packaging/fresh_system.sh",
    "sudo apt install ./polewright_*.deb": "tests/packaging/fresh_system.sh",
    "sudo apt purge --autoremove polewright": "tests/packaging/fresh_system.sh",
}
ON_THE_LOOPBACK = re.compile(r'Scarlett|"USB Audio"|^polewright-cli play|measure --sweep')

READERS_FILES = """
polewright-cli measure --output demo --input demo --output-channel 1,2 --input-channel 1,2 --reference 1 \\
    --length 1 --wake 0 --no-level-check --split --out take.wav
for name in left l1 speaker violin body far cone; do cp take-1.wav $name.wav; done
cp take-2.wav l2.wav; cp take-3.wav r1.wav; cp take-4.wav r2.wav
sox left.wav sub.wav lowpass 80 lowpass 80
printf 'source\\treceiver\\tfile\\n1\\t1\\tl1.wav\\n1\\t2\\tl2.wav\\n2\\t1\\tr1.wav\\n2\\t2\\tr2.wav\\n' >paths.tsv
printf '10 -1\\n1000 0\\n20000 2\\n' >mic.txt
printf 'Preamp: 0 dB\\nFilter 1: ON PK Fc 61 Hz Gain -8 dB Q 5\\n' >rew-filters.txt
echo '0.2 0.4 0.2 1 -0.4 0.2' >filter.txt
mkdir headphones
polewright-cli response left.wav --smoothing 12 --out headphones/one.txt
cp headphones/one.txt spinorama.txt
polewright-cli design left.wav --method warped --sections 8 --out eq.json
for name in left right other; do cp eq.json $name.json; done
polewright-cli project left.wav --method warped --sections 8 --out room.pwproj
sox -R -n -r 48000 -b 16 -c 2 song.flac synth 3 pinknoise gain -20
sox song.flac played.wav remix 1
sox played.wav recorded.wav equalizer 500 1q 6 pad 0.05 0.5
sox -n -r 48000 tone.wav synth 3 sine 1000 gain -20
"""
# What must happen first, for the commands that begin so.
PREPARATIONS = {
    "polewright-cli deconvolve": "sox sweep.wav phone.wav remix - pad 0.3 1 && cp phone.wav recording.wav",
    "polewright-cli project --speaker": "rm room.pwproj",
    "polewright-cli thiele-small": "for n in 2:free 3:loaded; do polewright-cli impedance --output demo-jig "
    "--input demo-jig --resistor 100 --driver-channel ${n%:*} --out ${n#*:}.zma; done",
    "polewright-cli overlay left.wav": "cp r1.wav right.wav",
    "polewright-cli export eq.json --install --player-config": "echo 'devices: {samplerate: 48000, "
    "capture: {channels: 2}, playback: {channels: 2}}' >camilla.yml",
    "build/": f"ln -s {shlex.quote(str(BUILD))} build",
    "polewright-cli identify song.wav": "cp played.wav song.wav && cp recorded.wav recording.wav",
    "polewright-cli convert filter.txt --from direct": "printf '1 0.5\\n1 -0.9\\n' >filter.txt",
}


def runnable(command):
    """The command as a shell line that ends by itself on this machine."""
    line = re.sub(r'Scarlett|"USB Audio"', "loop", command)
    if "measure --sweep" in line:
        player = "(sleep 2; polewright-cli play eq.json both.wav --bypass --output loop) & "
        line = player + line.replace("Umik", "loop")
        line = "sox sweep.wav both.wav remix 1,2 1,2; " + line
    elif line.startswith("polewright-cli play"):
        line += " --seconds 1"
    elif line.startswith("polewright "):
        line = f"QT_QPA_PLATFORM=offscreen timeout 3 {line}; test $? = 124"  # It was still open.
    line = re.sub(r"\b(HDMI|Umik|UMIK|Speakers)\b", "demo", line)
    if ON_THE_LOOPBACK.search(command):
        return shlex.join(["bash", str(ROOT / "tests/support/loopback.sh"), "jack", "bash", "-c", line])
    return line


class Examples(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.home = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        (cls.home / "asound.conf").write_text("pcm.unopenable { type empty; slave.pcm missing }\n")
        cls.environment = {
            "PATH": f"{BUILD / 'bin'}:{os.environ['PATH']}",
            "HOME": str(cls.home),
            "ALSA_CONFIG_PATH": str(cls.home / "asound.conf"),
            "JACK_DEFAULT_SERVER": "polewright-no-server",
            "JACK_NO_START_SERVER": "1",
            "PULSE_SERVER": f"unix:{cls.home}/none",
        } | {name: os.environ[name] for name in os.environ if re.fullmatch("TMPDIR|LC_ALL|.*SAN_OPTIONS", name)}
        (cls.home / "given").mkdir()
        cls.shell(READERS_FILES, cls.home / "given")

    @classmethod
    def shell(cls, line, folder):
        ended = subprocess.run(
            ["bash", "-ec" if "\n" in line else "-c", line],
            cwd=folder, env=cls.environment, stdin=subprocess.DEVNULL, capture_output=True, text=True,
        )
        assert ended.returncode == 0, f"{line}\nended with {ended.returncode}:\n{ended.stderr}"
        return ended.stdout

    def run_in_turn(self, name, commands):
        folder = shutil.copytree(self.home / "given", self.home / name)
        for command in commands:
            with self.subTest(name, command=command):
                for start, preparation in PREPARATIONS.items():
                    if command.startswith(start):
                        self.shell(preparation, folder)
                self.shell(runnable(command), folder)
                for output in re.findall(r"--(?:out|plot|response) ([\w-]+)", command):
                    self.assertTrue(list(folder.glob(output + "*")), f"{output} was not written")

    def test_the_pages(self):
        self.assertGreater(sum(len(commands_of(page)) for page in PAGES), 50)
        for page in PAGES:
            commands = [command for command in commands_of(page) if command not in RUN_ELSEWHERE]
            self.run_in_turn("-".join(page.relative_to(ROOT).parts), commands)

    def test_the_help(self):
        names = re.findall(r"^  ([a-z][a-z-]+)  ", self.shell("polewright-cli --help", self.home), re.MULTILINE)
        helps = [self.shell(f"polewright-cli {name} --help", self.home) for name in names]
        examples = [text.split("Example:")[1].strip() for text in helps]
        self.assertGreater(len(examples), 20)
        shown = {command for page in PAGES for command in commands_of(page)}
        self.run_in_turn("help", [example for example in examples if example not in shown or " sweep " in example])

    def test_the_others_are_run_elsewhere(self):
        for command, script in RUN_ELSEWHERE.items():
            words = re.escape(command.removeprefix("sudo "))
            self.assertRegex((ROOT / script).read_text(), rf"(?m)\s{words}( -y| >|$)")

    def test_no_command_hides_outside_a_shell_block(self):
        for page in PAGES:
            self.assertNotRegex(prose_of(page), r"(?m)^    (polewright|\./run|sudo|cmake)|^```")


if __name__ == "__main__":
    unittest.main()
