"""Runs the binary that IFC_RULES names, or else the debug build."""

import os
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BINARY = Path(os.environ.get("IFC_RULES", ROOT / "target" / "debug" / "ifc-rules")).resolve()
SHARED = ROOT.parent / "shared"
SAMPLES = ROOT / "samples"

HOSTILE = '=1+1 </script><img src=x onerror=alert(1)><!-- ]]> "&" \x1b[31m\x00\x07 外壁 Стена Fundação'
SPELT = r'=1+1 </script><img src=x onerror=alert(1)><!-- ]]> "&" \u{1b}[31m\u{0}\u{7} 外壁 Стена Fundação'


def check(folder: Path, *arguments: str | Path) -> int:
    ran = subprocess.run([BINARY, "check", *arguments], cwd=folder, capture_output=True, text=True)
    assert "error:" not in ran.stderr and ran.returncode in (0, 1, 2), ran.stderr
    return ran.returncode


def model(records: str) -> str:
    return (
        "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\n"
        f"FILE_SCHEMA(('IFC4'));\nENDSEC;\nDATA;\n{records}\nENDSEC;\nEND-ISO-10303-21;\n"
    )


def hostile_model() -> str:
    """A model whose project, storey, wall, build-up and material all have the hostile name."""
    name = "'\\X2\\" + HOSTILE.encode("utf-16-be").hex().upper() + "\\X0\\'"
    return model(
        f"#1=IFCWALL('{1:022}',$,{name},$,$,$,$,$,$);\n"
        f"#2=IFCPROJECT('{2:022}',$,{name},$,$,$,$,$,$);\n"
        f"#3=IFCBUILDINGSTOREY('{3:022}',$,{name},$,$,$,$,$,$,$);\n"
        f"#4=IFCRELCONTAINEDINSPATIALSTRUCTURE('{4:022}',$,$,$,(#1),#3);\n"
        f"#5=IFCMATERIAL({name},$,{name});\n"
        f"#6=IFCMATERIALLAYER(#5,0.2,$,$,$,$,$);\n#7=IFCMATERIALLAYERSET((#6),{name},$);\n"
        f"#8=IFCRELASSOCIATESMATERIAL('{8:022}',$,$,$,(#1),#7);\n"
        "#9=IFCWALL('</script>',$,'<b>raw</b>',$,$,$,$,$,$);"
    )
