export const metadata = { title: "Pay to unlock" };

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body style={{ font: "1.1rem/1.5 system-ui", maxWidth: "36rem", margin: "3rem auto" }}>{children}</body>
    </html>
  );
}
